import { fileTests } from "@lezer/generator/test";
import { describe, expect, test } from "vitest";
import { parser } from "./parser.ts";
import { fixtureFiles } from "../testing/fixtures.ts";

describe.each(fixtureFiles("syntax", "grammar"))("$name", ({ name, text }) => {
  test.each(fileTests(text, name))("$name", (example) => {
    expect(() => example.run(parser)).not.toThrow();
  });
});
