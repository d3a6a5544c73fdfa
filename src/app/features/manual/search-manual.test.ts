import { expect, test } from "vitest";
import { PAGES } from "../../model/course/pages.ts";
import { outlineOf } from "./outline.ts";
import { searchManual } from "./search-manual.ts";

const SECTIONS = PAGES.flatMap(outlineOf);

test.each([
  ["-->", "language", "Flows"],
  ["]->", "language", "Flows"],
  [":=", "language", "Statements"],
  ["only when", "language", "Statements"],
  ["  ONLY   when ", "language", "Statements"],
  ["|->", "language", "Values"],
  ["**", "language", "Operators"],
  ["loop", "language", "Loops"],
  ["enum", "language", "Enums"],
  ["asset-lost", "errors", "asset-lost"],
  ["presenting", "teaching", "Presenting"],
  ["mapping", "from-solidity", "Types and state"],
  ["require", "from-solidity", "Functions and control"],
  ["ecrecover", "from-solidity", "Bytes and hashes"],
  ["inheritance", "from-solidity", "What has no counterpart"],
  ["refused reentrancy", "language", "Reentrancy"],
])("%j leads first to %s, %s", (query, page, heading) => {
  const [first] = searchManual(SECTIONS, query);
  expect([first?.section.page.name, first?.section.heading]).toEqual([page, heading]);
});

test("a snippet is the text around the match, without its Markdown", () => {
  const text = `# T\r\n\r\n## A\r\n\r\n${"word ".repeat(30)}**See** [\`a ** b\`](x.md) ${"word ".repeat(30)}`;
  const [hit] = searchManual(outlineOf({ name: "t", title: "T", text }), "a ** b");
  expect(hit?.snippet).toEqual({
    before: expect.stringMatching(/^…(word ){1,8}See $/),
    match: "a ** b",
    after: expect.stringMatching(/^( word){1,16}…$/),
  });
});

test.each(["", "  ", "zzzz", "(((\\", "-----", "language.md"])("%j finds nothing", (query) => {
  expect(searchManual(SECTIONS, query)).toEqual([]);
});

test.each(PAGES)("the contents of $name have every heading, each with its own anchor", (page) => {
  const anchors = outlineOf(page).map(({ anchor }) => anchor);
  expect(new Set(anchors).size).toBe(
    page.text.replace(/^```[^]*?^```/gm, "").match(/^#+ /gm)?.length,
  );
});
