/** Lezer builds and walks trees by recursion. Undefined if a tree is too deep for that. */
export function withinStack<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (cause) {
    // Firefox has an error class of its own for this.
    if (cause instanceof RangeError || (cause instanceof Error && cause.name === "InternalError"))
      return undefined;
    throw cause;
  }
}
