import type { Span } from "../../../text/span.ts";
import { isLineBreak } from "../lookahead.ts";

/** Without its line break. */
export function lineAround(text: string, offset: number): Span {
  let [from, to] = [offset, offset];
  while (from > 0 && !isLineBreak(text.charCodeAt(from - 1))) from--;
  while (to < text.length && !isLineBreak(text.charCodeAt(to))) to++;
  return { from, to };
}
