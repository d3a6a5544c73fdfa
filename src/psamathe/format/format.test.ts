import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { success } from "../../text/result.ts";
import { fixtureFiles } from "../testing/fixtures.ts";
import { format } from "./format.ts";

describe.each(fixtureFiles("format", "layout"))("$name", ({ text }) => {
  const cases = text
    .split(/^# /m)
    .slice(1)
    .map((section) => {
      const [, name, before = "", after = ""] = /(.*)\n([^]*)\n==>\n([^]*)/.exec(section) ?? [];
      return { name, before, after: `${after.trim()}\n` };
    });
  test.each(cases)("$name", ({ before, after }) => {
    expect(format(before)).toEqual(success(after));
  });
});

const examples = new URL("../../../examples/", import.meta.url);
const programs = readdirSync(examples, { recursive: true, encoding: "utf8" }).filter((path) =>
  path.endsWith(".flow"),
);

test.each(programs)("the example %s is formatted", (path) => {
  const text = readFileSync(new URL(path, examples), "utf8");
  expect(format(text)).toEqual(success(text));
});

test.each([
  ["", ""],
  [" \n\n", ""],
  ["a-->b", "a --> b\n"],
  ["a-->b \r\n\r\n\r\n\tb-->a", "a --> b\r\n\r\nb --> a\r\n"],
  ["a\u00a0-->\u2003b // c  \n", "a --> b // c\n"],
])("the white space of %j", (before, after) => {
  expect(format(before)).toEqual(success(after));
});

test.each([
  ["pass\na[! s . t .\nu]", "Formatting would change the meaning of line 2"],
  ["contract A {\n *//// b\n  type T is nat\n}\n", "Line 2 has a syntax error"],
  ["a --> b\nc ?? d\n", "Line 2 has a syntax error"],
  [`pass\nreturn ${"(".repeat(300)}`, "Line 2 cannot be formatted. This is nested more than"],
  [" ".repeat(2 ** 21), "The file cannot be formatted. This file is larger than 1 MB."],
])("refusal %#", (text, sentence) => {
  expect(format(text)).toEqual({ ok: false, message: expect.stringContaining(sentence) });
});
