import type { SourceLocation } from "../../text/span.ts";

/** A rule that the program may break. */
export class Unproved extends Error {
  span?: SourceLocation;
}

export function prove(holds: boolean, rule: string): asserts holds {
  if (!holds) throw new Unproved(rule);
}

/** Gives its place to a failure that has none yet. */
export function at(span: SourceLocation, verify: () => void): void {
  try {
    verify();
  } catch (cause) {
    if (cause instanceof Unproved) cause.span ??= span;
    throw cause;
  }
}
