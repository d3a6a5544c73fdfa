// Each file of `fixtures/errors/` is named after the one diagnostic that its programs give.
import { describe, expect, test } from "vitest";
import { applyEdits, fixesOf } from "../../text/diagnostic.ts";
import { fixtureFiles, programsIn, renderErrors } from "../testing/fixtures.ts";
import { checkProgram } from "./check-program.ts";
import { ERROR_CODES, WARNING_CODES } from "./problems/problem.ts";

const files = fixtureFiles("check", "errors");

test("every code has its programs", () => {
  expect(files.map(({ name }) => name).toSorted()).toEqual(
    [...ERROR_CODES, ...WARNING_CODES].toSorted(),
  );
});

describe.each(files)("$name", (file) => {
  const programs = programsIn(file);
  const isWarning = WARNING_CODES.some((code) => code === file.name);

  test("the errors read as recorded", async () => {
    await expect(renderErrors(programs, checkProgram)).toMatchFileSnapshot(
      `fixtures/errors/${file.name}.snap`,
    );
  });

  test.each(programs)("$name: one error, and none after its fix", ({ text }) => {
    const { diagnostics, program } = checkProgram(text);
    expect(diagnostics.map(({ code }) => code)).toEqual([file.name]);
    expect(program !== undefined).toBe(isWarning);
    const fixed = diagnostics.flatMap(fixesOf).map(({ edits }) => applyEdits(text, edits));
    expect(fixed.flatMap((mended) => checkProgram(mended).diagnostics)).toEqual([]);
  });
});
