import { describe, expect, test } from "vitest";
import { applyEdits } from "../../text/diagnostic.ts";
import { renderDiagnostic } from "../../text/render.ts";
import { parse } from "./parse.ts";
import { fixtureFiles, programsIn } from "./testing/fixtures.ts";

describe.each(fixtureFiles("errors"))("$name", (file) => {
  const programs = programsIn(file);

  test("the errors read as recorded", async () => {
    const pages = programs.map(({ name, text }) => {
      const errors = parse(text).diagnostics.map((error) =>
        renderDiagnostic(error, { file: "main.flow", text }),
      );
      return [`# ${name}`, text, ...errors].join("\n\n");
    });
    await expect(`${pages.join("\n\n")}\n`).toMatchFileSnapshot(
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
