// The limits that hold in every language.
import type { Diagnostic } from "./diagnostic.ts";

/** Later stages recurse over the tree, so its depth is bounded when it is read. */
export const MAX_NESTING = 200;

/** Thrown to stop reading or checking a file, with the only diagnostic to report. */
export class Abandoned extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}

/** Firefox has an error class of its own for this. */
export function isStackOverflow(cause: unknown): boolean {
  return cause instanceof RangeError || (cause instanceof Error && cause.name === "InternalError");
}
