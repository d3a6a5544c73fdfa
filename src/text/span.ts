/** A half-open range of UTF-16 offsets into a source text. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export function spanning(first: Span, last: Span): Span {
  return { from: Math.min(first.from, last.from), to: Math.max(first.to, last.to) };
}

export function lastCharacter(span: Span): Span {
  return { from: Math.max(span.from, span.to - 1), to: span.to };
}
