import { ERRORS } from "./pages.ts";
import { sectionsOf } from "./sections.ts";

const SECTIONS = sectionsOf(ERRORS.text);

/** The Markdown under a code's heading in the manual. `solc-2314` is explained under `solc`. */
export function explanationOf(code: string): string | undefined {
  return SECTIONS.get(code.replace(/-\d+$/, ""));
}
