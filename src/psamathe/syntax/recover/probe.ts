// Asks the grammar about one statement or declaration, without the rest of the file.
import { parseStrictly } from "../run-parser.ts";
import type { Place } from "./unit.ts";

/** One error takes dozens of probes, so a longer text gets a plainer message instead. */
export const LONGEST_PROBE = 10_000;

const OPENINGS: Readonly<Record<Place, string>> = {
  file: "",
  contract: "contract C { ",
  interface: "interface I { ",
  body: "transformer f() { ",
};

/** The offset of the first token that does not fit in `place`; `Infinity` if `text` is whole. */
export function firstErrorOffset(place: Place, text: string): number {
  if (text.length > LONGEST_PROBE) return 0;
  const opening = OPENINGS[place];
  const result = parseStrictly(opening + text + (opening && "\n}"));
  return typeof result === "number" ? result - opening.length : Infinity;
}
