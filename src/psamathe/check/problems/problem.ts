import type { Diagnostic, Fix, Label } from "../../../text/diagnostic.ts";
import type { SourceLocation } from "../../../text/span.ts";
import { counted } from "../../../text/words.ts";
import { typeName } from "../../core/type-name.ts";
import type { Type } from "../../core/types.ts";

export const ERROR_CODES = [
  "syntax",
  "unknown-name",
  "unknown-import",
  "duplicate-name",
  "reserved-name",
  "type-mismatch",
  "bad-type",
  "bad-modifiers",
  "asset-lost",
  "use-after-move",
  "not-consumable",
  "not-creatable",
  "not-payable",
  "asset-escapes",
  "immutable",
  "wrong-quantity",
  "slot-occupied",
  "infinite-source",
  "aliased-argument",
  "not-allowed-here",
  "recursion",
  "try-in-create",
  "missing-return",
  "limit",
] as const;

export const WARNING_CODES = [
  "read-after-flow",
  "unreachable-code",
  "always-fails",
  "future-keyword",
  "selects-by-value",
  "drains-field",
  "unused-result",
  "no-effect",
  "hashes-encoding",
  "comment-as-division",
] as const;

/** What the checker reports. */
export type Problem = Diagnostic<SourceLocation>;

type Details = Pick<Problem, "label" | "related" | "hint" | "fix" | "otherFixes">;

export function error(
  code: (typeof ERROR_CODES)[number],
  span: SourceLocation,
  message: string,
  details: Details = {},
): Problem {
  return { severity: "error", code, span, message, ...details };
}

export function warning(
  code: (typeof WARNING_CODES)[number],
  span: SourceLocation,
  message: string,
  details: Details = {},
): Problem {
  return { severity: "warning", code, span, message, ...details };
}

/** Keeps the labels whose place is known. */
export function labels(
  ...candidates: readonly (readonly [SourceLocation | undefined, string])[]
): Label<SourceLocation>[] {
  return candidates.flatMap(([span, message]) => (span ? [{ span, message }] : []));
}

export function quoted(type: Type): string {
  return `\`${typeName(type)}\``;
}

export function countedOrNo(count: number, noun: string): string {
  return count === 0 ? `no ${noun}s` : counted(count, noun);
}

export function replacement(span: SourceLocation, text: string): Fix {
  return { title: `Change to \`${text}\``, edits: [{ span, text }] };
}

export function insertion(title: string, offset: number, text: string): Fix {
  return { title, edits: [{ span: { from: offset, to: offset }, text }] };
}

/** Makes `span` the argument of a call. */
export function wrapping(title: string, span: SourceLocation, callee: string): Fix {
  return {
    title,
    edits: [
      { span: { from: span.from, to: span.from }, text: `${callee}(` },
      { span: { from: span.to, to: span.to }, text: ")" },
    ],
  };
}

export function copyFix(span: SourceLocation): Fix {
  return wrapping("Flow a copy instead", span, "copy");
}
