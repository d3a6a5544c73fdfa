import type { PartialParse, Tree } from "@lezer/common";
import { parser } from "./parser.ts";

const strictParser = parser.configure({ strict: true });

/** The tree of a text without errors, or else the offset of the first token that does not fit. */
export function parseStrictly(text: string): Tree | number {
  const run = strictParser.startParse(text);
  try {
    return finish(run);
  } catch (error) {
    if (error instanceof SyntaxError) return run.parsedPos;
    throw error;
  }
}

function finish(run: PartialParse): Tree {
  for (;;) {
    const tree = run.advance();
    if (tree) return tree;
    // Lezer breaks off a long `a + b + …` with an error once this count passes 300, which a
    // valid chain of 150 terms can reach. It has no option for that, and we have our own limit.
    if ("bigReductionCount" in run) run.bigReductionCount = 0;
  }
}
