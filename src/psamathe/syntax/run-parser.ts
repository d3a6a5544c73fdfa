import type { PartialParse, Tree } from "@lezer/common";
import { chainTooLong, isStackOverflow, MAX_CHAIN } from "./limits.ts";
import { parser } from "./parser.ts";

/** Lezer has two limits of its own and no options for them, so we reach into its state. */
interface Run extends PartialParse {
  bigReductionCount?: number;
  readonly stacks?: readonly { readonly stack: readonly number[] }[];
}

/** At 8,400 entries Lezer cuts its stack short, which would pass for a syntax error. */
const DEEPEST_STACK = 8200;

const strictParser = parser.configure({ strict: true });

/**
 * The tree of a text without errors, or else the offset of the first token that does not fit.
 * Throws `LimitExceeded` for a text that is far too deep.
 */
export function parseStrictly(text: string): Tree | number {
  const run = strictParser.startParse(text);
  try {
    return finish(run);
  } catch (error) {
    if (error instanceof SyntaxError) return run.parsedPos;
    throw error;
  }
}

function finish(run: Run): Tree {
  let [links, inLongChain] = [0, 0];
  for (;;) {
    try {
      const tree = run.advance();
      if (tree) return tree;
    } catch (error) {
      // Lezer builds the tree by recursion, at the very end.
      throw isStackOverflow(error) ? chainTooLong(inLongChain) : error;
    }
    if (run.bigReductionCount && ++links <= MAX_CHAIN) inLongChain = run.parsedPos - 1;

    if ((run.stacks?.[0]?.stack.length ?? 0) > DEEPEST_STACK) throw chainTooLong(run.parsedPos - 1);
    // Lezer breaks off `a + b + …` once this passes 300, which a valid chain of 150 terms reaches.
    run.bigReductionCount = 0;
  }
}
