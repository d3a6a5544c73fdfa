import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { codeMarkdown } from "../text/markdown.ts";

test("the manual gives the lines that the tests run Neovim with", () => {
  const lines = readFileSync("editors/neovim/psamathe.lua", "utf8").trimEnd();
  expect(readFileSync("docs/editors.md", "utf8")).toContain(codeMarkdown(lines, "lua"));
});
