import { isStackOverflow } from "./limits.ts";

/** For work that recurses over a tree. Undefined if the tree is too deep for that. */
export function withinStack<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (cause) {
    if (isStackOverflow(cause)) return undefined;
    throw cause;
  }
}
