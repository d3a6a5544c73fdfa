import readme from "../../../../README.md?raw";
import { PAGE_TITLES } from "./page-titles.ts";
import { sectionsOf } from "./sections.ts";

export interface ManualPage {
  readonly name: string;
  readonly title: string;
  readonly text: string;
}

const TEXTS = import.meta.glob<string>(
  ["./*.md", "!./architecture.md", "!./contributing.md", "!./measurements.md"],
  { base: "../../../../docs", query: "?raw", import: "default", eager: true },
);

/** The README's tables of pages. */
export const ALL_PAGES: ManualPage = {
  name: "all",
  title: "All pages",
  text: `# All pages\n\n${sectionsOf(readme).get("Documentation")?.replaceAll("](docs/", "](")}`,
};

export const PAGES: readonly ManualPage[] = [
  ...[...PAGE_TITLES].map(([name, title]) => {
    const text = TEXTS[`./${name}.md`];
    if (text === undefined) throw new Error(`There is no page docs/${name}.md.`);
    return { name, title, text };
  }),
  ALL_PAGES,
];

/** Without a name it is the language's page, and for an unknown name the list of all. */
export function pageNamed(name = "language"): ManualPage {
  return PAGES.find((page) => page.name === name) ?? ALL_PAGES;
}
