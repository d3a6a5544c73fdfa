import type { Tree } from "@lezer/common";
import { runStrictly } from "../../text/strict-parse.ts";
import { chainTooLong, MAX_CHAIN } from "./limits.ts";
import { parser } from "./parser.ts";

const strictParser = parser.configure({ strict: true });

/**
 * The tree of a text without errors, or else the offset of the first token that does not fit.
 * Throws `LimitExceeded` for a text that is far too deep.
 */
export function parseStrictly(text: string): Tree | number {
  const parsed = runStrictly(strictParser, text, {
    longestChain: MAX_CHAIN,
    errorAt: chainTooLong,
  });
  return "offset" in parsed ? parsed.offset : parsed;
}
