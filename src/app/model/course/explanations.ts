import errors from "../../../../docs/errors.md?raw";
import { sectionsOf } from "./sections.ts";

const SECTIONS = sectionsOf(errors);

/** The Markdown under a code's heading in the manual. `solc-2314` is explained under `solc`. */
export function explanationOf(code: string): string | undefined {
  return SECTIONS.get(code.replace(/-\d+$/, ""));
}
