import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { checkProgram } from "./check-program.ts";
import { ERROR_CODES, WARNING_CODES } from "./problems/problem.ts";

const page = readFileSync(new URL("../../../docs/errors.md", import.meta.url), "utf8");
const sections = new Map(
  page
    .split(/^## /m)
    .slice(1)
    .map((section) => [section.slice(0, section.indexOf("\n")), section]),
);

function codesOfPrograms(code: string, fence: string): string[][] {
  const programs = new RegExp(`^\`\`\`${fence}\n([^]*?)^\`\`\`$`, "gm");
  return [...(sections.get(code) ?? "").matchAll(programs)].map(([, text = ""]) =>
    checkProgram(text).diagnostics.map((diagnostic) => diagnostic.code),
  );
}

test.each([...ERROR_CODES, ...WARNING_CODES])("%s has a wrong and a right program", (code) => {
  expect(codesOfPrograms(code, "psamathe wrong")).toEqual([[code]]);
  expect(codesOfPrograms(code, "psamathe")).toEqual([[]]);
});

test("the table at the top links to every section", () => {
  const linked = [...page.matchAll(/\]\(#([\w-]+)\)/g)].map(([, code]) => code);
  expect(linked).toEqual([...sections.keys()]);
});
