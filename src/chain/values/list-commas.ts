import { quoted } from "../../text/words.ts";
import { ValueError } from "./value.ts";

/**
 * Refuses a list of numbers in which a comma may group digits or mark a fraction. A scenario file is
 * refused only where the plain reading cannot be meant, since files that ran must keep running.
 */
export function refuseAmbiguousCommas(list: string, isTyped: boolean): void {
  const text = list.trim();
  const hasSpacedComma = /,\s/.test(text);
  const suspects = [
    // No number starts with 0, and `1,500, 2,500` uses two kinds of comma.
    hasSpacedComma ? /(?<![\w.])\d{1,3}(?:,\d{3})+(?!\d)/ : /(?<![\w.,])[\d,]*\d,0\d\d(?!\d)/,
    ...(isTyped ? [/^\d{1,3}(?:,\d{3})+$/, /^\d+,\d+\s*(?:gwei|eth|ether)$/i] : []),
    ...(isTyped && hasSpacedComma ? [/\d+,\d+/] : []),
  ];
  const [found] = suspects.flatMap((suspect) => suspect.exec(text) ?? []);
  if (found === undefined) return;
  throw new ValueError(
    `${quoted(found)} is ambiguous: group digits as in \`1_000\`, and put a space after each comma between items.`,
  );
}
