import { splitAt } from "../../../exercise/markdown.ts";

/** As GitHub makes it, so that one link serves both places. */
export function anchorOf(heading: string): string {
  return heading
    .trim()
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");
}

/** The bodies of a Markdown text's `##` sections, by their headings. */
export function sectionsOf(text: string): Map<string, string> {
  return new Map(splitAt(2, text).sections.map(({ heading, body }) => [heading, body]));
}
