import { describe, expect, test } from "vitest";
import { applyEdits } from "../../text/diagnostic.ts";
import { parse } from "./parse.ts";
import { fixtureFiles, programsIn, renderErrors } from "../testing/fixtures.ts";

describe.each(fixtureFiles("syntax", "errors"))("$name", (file) => {
  const programs = programsIn(file);

  test("the errors read as recorded", async () => {
    await expect(renderErrors(programs, parse)).toMatchFileSnapshot(
      `fixtures/errors/${file.name}.snap`,
    );
  });

  test.each(programs)("$name: one error, and none after its fix", ({ text }) => {
    const { diagnostics } = parse(text);
    expect(diagnostics.map(({ code }) => code)).toEqual(["syntax"]);
    const fixes = diagnostics.flatMap(({ fix }) => fix ?? []);
    expect(fixes.flatMap(({ edits }) => parse(applyEdits(text, edits)).diagnostics)).toEqual([]);
  });
});
