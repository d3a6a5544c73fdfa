import { Lines } from "../../text/lines.ts";
import type { Span } from "../../text/span.ts";
import type { Draft } from "../syntax/draft.ts";
import type { Leaf } from "./leaves.ts";

/**
 * The lines of `text` that belong to a statement or declaration which the parser had to repair.
 * The leaves are those of the repaired draft.
 */
export function brokenLines(text: string, draft: Draft, leaves: readonly Leaf[]): Set<number> {
  const broken = new Set<number>();
  if (draft.text === text) return broken;
  const lines = new Lines(text);
  const mark = ({ from, to }: Span): void => {
    const last = lines.positionAt(to).line;
    for (let line = lines.positionAt(from).line; line <= last; line++) broken.add(line);
  };
  const repaired = new Set<Span>();
  let end = 0;
  let previous: Leaf | undefined;
  for (const leaf of leaves) {
    const span = draft.originalSpan(leaf.from, leaf.to);
    if (text.slice(span.from, span.to) !== draft.text.slice(leaf.from, leaf.to)) {
      repaired.add(leaf.text === ";" ? leaf : (leaf.member ?? leaf));
    }
    const removed = written(text, { from: end, to: span.from });
    if (removed) {
      mark(removed);
      if (leaf.member && leaf.member === previous?.member) repaired.add(leaf.member);
    }
    end = Math.max(end, span.to);
    previous = leaf;
  }
  const rest = written(text, { from: end, to: text.length });
  if (rest) mark(rest);
  for (const { from, to } of repaired) {
    const span = draft.originalSpan(from, to);
    mark(written(text, span) ?? span);
  }
  return broken;
}

/** The span without white space at its ends, unless that is all it holds. */
function written(text: string, { from, to }: Span): Span | undefined {
  const part = text.slice(from, to);
  const start = part.search(/[^\s\u0085\u200b]/);
  return start < 0 ? undefined : { from: from + start, to: from + part.trimEnd().length };
}
