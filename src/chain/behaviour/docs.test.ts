import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { RESERVED_WORDS } from "../../psamathe/syntax/keywords.ts";
import { Lines } from "../../text/lines.ts";
import { runFiles } from "../testing/index.ts";

const folder = new URL("../../../docs/", import.meta.url);

/** A fence with more after the language, such as `psamathe wrong`, is not meant to compile. */
const PLAIN_FENCE = /^ *```psamathe\r?\n(?<program>[^]*?)^ *```/gm;

function programsIn(page: string): { page: string; line: number; program: string }[] {
  const text = readFileSync(new URL(page, folder), "utf8");
  const lines = new Lines(text);
  return [...text.matchAll(PLAIN_FENCE)].map(({ index, groups }) => ({
    page,
    line: lines.positionAt(index).line,
    program: groups?.program ?? "",
  }));
}

const programs = readdirSync(folder, { encoding: "utf8", recursive: true })
  .filter((page) => page.endsWith(".md"))
  .flatMap(programsIn);

test("the programs of the reference are found", () => {
  expect(programs.map(({ page }) => page)).toContain("language.md");
});

test.each(programs)("the program at $page:$line compiles and runs", async ({ program }) => {
  const { diagnostics, script } = await runFiles({ "main.flow": program });
  expect(diagnostics.map(({ line, code, message }) => `${line}: ${code}: ${message}`)).toEqual([]);
  expect(script?.ok === false ? [script.message] : []).toEqual([]);
});

// A newly reserved word would break the programs that use it as a name.
test("the reserved words are those that the reference lists", () => {
  const page = readFileSync(new URL("language.md", folder), "utf8");
  const [, words = ""] = /cannot\s+be\s+names:\s+```text([^`]*)```/.exec(page) ?? [];
  expect([...RESERVED_WORDS].toSorted()).toEqual(words.trim().split(/\s+/));
});
