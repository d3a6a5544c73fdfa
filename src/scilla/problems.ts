import type { Diagnostic } from "../text/diagnostic.ts";
import { Abandoned, MAX_NESTING } from "../text/limits.ts";
import type { Span } from "../text/span.ts";

/** Each is explained in `docs/errors.md`, with `scilla-` before it. */
export const CODES = [
  "syntax",
  "name",
  "import",
  "type",
  "match",
  "message",
  "return",
  "failure",
  "limit",
] as const;

export type Code = (typeof CODES)[number];

export function problem(code: Code, span: Span, message: string, hint?: string): Diagnostic {
  return {
    severity: "error",
    code: `scilla-${code}`,
    message,
    span,
    ...(hint !== undefined && { hint }),
  };
}

export function syntaxError(span: Span, message: string, hint?: string): Abandoned {
  return new Abandoned(problem("syntax", span, message, hint));
}

export function overLimit(span: Span, message: string): Abandoned {
  return new Abandoned(problem("limit", span, message));
}

export function tooDeep(from: number): Abandoned {
  return overLimit({ from, to: from + 1 }, `This is nested more than ${MAX_NESTING} levels deep.`);
}
