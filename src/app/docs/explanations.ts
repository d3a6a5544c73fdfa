import page from "../../../docs/errors.md?raw";

const SECTIONS = new Map(
  page
    .split(/^## /m)
    .slice(1)
    .map((section) => {
      const [heading = "", ...body] = section.split(/\r?\n/);
      return [heading.trim(), body.join("\n").trim()];
    }),
);

/** The Markdown under a code's heading in the manual. `solc-2314` is explained under `solc`. */
export function explanationOf(code: string): string | undefined {
  return SECTIONS.get(code.replace(/-\d+$/, ""));
}
