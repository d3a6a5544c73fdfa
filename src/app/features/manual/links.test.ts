import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PAGE_TITLES } from "../../model/course/page-titles.ts";
import { outlineOf } from "./outline.ts";

const ROOT = new URL("../../../../", import.meta.url);
const read = (file: URL): string => readFileSync(file, "utf8");
const pagesIn = (folder: string): string[] =>
  readdirSync(new URL(folder, ROOT))
    .filter((file) => file.endsWith(".md"))
    .map((file) => folder + file);

function relativeLinksIn(page: string): string[] {
  const prose = read(new URL(page, ROOT)).replace(/^ *```[^]*?^ *```|`[^`]+`/gm, "code");
  return [...prose.matchAll(/\]\((?!https:)([^)]*)\)/g)].map(([, link = ""]) => link);
}

function resolves(target: URL): boolean {
  if (!existsSync(target)) return false;
  if (target.hash === "") return true;
  const sections = outlineOf({ name: "", title: "", text: read(target) });
  return sections.some(({ anchor }) => `#${anchor}` === target.hash);
}

test.each(["README.md", ...pagesIn("docs/"), ...pagesIn("lessons/")])(
  "the links of %s lead to files and headings",
  (page) => {
    const base = new URL(page, ROOT);
    expect(relativeLinksIn(page).filter((link) => !resolves(new URL(link, base)))).toEqual([]);
  },
);

test("the README lists every page", () => {
  expect(relativeLinksIn("README.md")).toEqual(expect.arrayContaining(pagesIn("docs/")));
});

test("the reference holds every page but the contributors'", () => {
  const held = [...PAGE_TITLES.keys()].map((name) => `docs/${name}.md`);
  expect(pagesIn("docs/").filter((page) => !held.includes(page))).toEqual([
    "docs/architecture.md",
    "docs/contributing.md",
    "docs/measurements.md",
  ]);
});
