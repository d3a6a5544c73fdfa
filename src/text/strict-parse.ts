import type { PartialParse, Tree } from "@lezer/common";
import type { LRParser, Stack } from "@lezer/lr";
import { isStackOverflow } from "./limits.ts";

/** Lezer has two limits of its own and no options for them, so we reach into its state. */
interface Run extends PartialParse {
  bigReductionCount?: number;
  readonly stacks?: readonly (Stack & { readonly stack: readonly number[] })[];
}

/** At 8,400 entries Lezer cuts its stack short, which would pass for a syntax error. */
const DEEPEST_STACK = 8200;

export interface Stuck {
  /** Where the first token that does not fit starts. */
  readonly offset: number;
  /** Whether the token with this term would have fitted. */
  readonly allows: (term: number) => boolean;
}

export interface DepthLimit {
  /** The links that a chain of operators may have. */
  readonly longestChain: number;
  /** What to throw for a text that is far too deep. */
  readonly errorAt: (offset: number) => Error;
}

/** Runs a parser that was configured as `strict`. */
export function runStrictly(parser: LRParser, text: string, limit: DepthLimit): Tree | Stuck {
  const run: Run = parser.startParse(text);
  let [links, inLongChain] = [0, 0];
  for (;;) {
    const stack = run.stacks?.[0];
    try {
      const tree = run.advance();
      if (tree) return tree;
    } catch (error) {
      if (error instanceof SyntaxError)
        return { offset: run.parsedPos, allows: (term) => stack?.canShift(term) ?? false };
      // Lezer builds the tree by recursion, at the very end.
      throw isStackOverflow(error) ? limit.errorAt(inLongChain) : error;
    }
    if (run.bigReductionCount && ++links <= limit.longestChain) inLongChain = run.parsedPos - 1;

    if ((run.stacks?.[0]?.stack.length ?? 0) > DEEPEST_STACK)
      throw limit.errorAt(run.parsedPos - 1);
    // Lezer breaks off `a + b + …` once this passes 300, which a valid chain of 150 terms reaches.
    run.bigReductionCount = 0;
  }
}
