import { Abandoned, MAX_NESTING } from "../../text/limits.ts";
import type { Span } from "../../text/span.ts";

export const MAX_LENGTH = 1024 * 1024;
export const MAX_CHAIN = 500;
export const MAX_ERRORS = 25;

/** Ends the reading of a file. `parse` catches it. */
export class LimitExceeded extends Abandoned {
  constructor(span: Span, message: string, hint: string) {
    super({ severity: "error", code: "limit", message, span, hint });
  }
}

export function tooLong(): LimitExceeded {
  return new LimitExceeded(
    { from: 0, to: 0 },
    "This file is larger than 1 MB.",
    "Split it into smaller programs.",
  );
}

export function tooDeep(offset: number): LimitExceeded {
  return new LimitExceeded(
    { from: offset, to: offset + 1 },
    `This is nested more than ${MAX_NESTING} levels deep.`,
    "Give the inner parts names, with `var`, `type` or a routine.",
  );
}

export function chainTooLong(offset: number): LimitExceeded {
  return new LimitExceeded(
    { from: offset, to: offset + 1 },
    `This chain is too long: the limit is about ${MAX_CHAIN} links, and less in nested code.`,
    "Split it into several statements.",
  );
}
