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
  const sections = text.split(/^## /m).slice(1);
  return new Map(
    sections.map((section) => {
      const [heading = "", ...body] = section.split(/\r?\n/);
      return [heading.trim(), body.join("\n").trim()];
    }),
  );
}
