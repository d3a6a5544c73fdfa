/** A half-open range of UTF-16 offsets into a source text. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A span, and the name of the file whose text it is in. */
export interface SourceLocation extends Span {
  readonly file: string;
}

export function spanning<Place extends Span>(first: Place, last: Span): Place {
  return { ...first, from: Math.min(first.from, last.from), to: Math.max(first.to, last.to) };
}

export function lastCharacter<Place extends Span>(span: Place): Place {
  return { ...span, from: Math.max(span.from, span.to - 1) };
}

/** For a report that names the file beside the span. */
export function offsetsOf({ from, to }: Span): Span {
  return { from, to };
}
