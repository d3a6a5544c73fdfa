import type { Span } from "../text/span.ts";
import { Range, type editor } from "./monaco.ts";

export function rangeOf(model: editor.ITextModel, span: Span): Range {
  return Range.fromPositions(model.getPositionAt(span.from), model.getPositionAt(span.to));
}
