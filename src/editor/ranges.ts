import type { Lines } from "../text/lines.ts";
import type { Span } from "../text/span.ts";
import { Range, type editor } from "./monaco.ts";

export function rangeOf(model: editor.ITextModel, span: Span): Range {
  return Range.fromPositions(model.getPositionAt(span.from), model.getPositionAt(span.to));
}

/** For a text that has no model. */
export function rangeIn(lines: Lines, span: Span): Range {
  const [start, end] = [lines.positionAt(span.from), lines.positionAt(span.to)];
  return new Range(start.line, start.column, end.line, end.column);
}
