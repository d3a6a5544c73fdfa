import { describe, expect, test } from "vitest";
import { fixtureFiles, programsIn } from "../testing/fixtures.ts";
import { checkProgram } from "./check-program.ts";

describe.each(fixtureFiles("check", "accepted"))("$name", (file) => {
  test.each(programsIn(file))("$name", ({ text }) => {
    const { diagnostics, program } = checkProgram(text);
    expect(diagnostics.map(({ message }) => message)).toEqual([]);
    expect(program).toBeDefined();
  });
});
