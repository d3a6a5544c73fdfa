import type { Diagnostic, Fix, TextEdit } from "../../text/diagnostic.ts";
import type { Span } from "../../text/span.ts";

export type Details = Pick<Diagnostic, "label" | "related" | "hint" | "fix">;

export function syntaxError(
  { from, to }: Span,
  message: string,
  details: Details = {},
): Diagnostic {
  // A label that named its file, while the error does not, would seem to lie in another one.
  const related = details.related?.map((label) => ({
    ...label,
    span: { from: label.span.from, to: label.span.to },
  }));
  return {
    severity: "error",
    code: "syntax",
    message,
    span: { from, to },
    ...details,
    ...(related && { related }),
  };
}

export function fix(title: string, ...edits: readonly TextEdit[]): Fix {
  return { title, edits };
}

export function replace({ from, to }: Span, text: string): TextEdit {
  return { span: { from, to }, text };
}

export function insert(offset: number, text: string): TextEdit {
  return { span: { from: offset, to: offset }, text };
}
