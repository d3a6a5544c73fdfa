import type { TextEdit } from "../../text/diagnostic.ts";
import { Lines } from "../../text/lines.ts";
import type { Draft } from "../syntax/draft.ts";
import { brokenLines } from "./broken-lines.ts";
import { indentationOf } from "./indentation.ts";
import { isComment, type Leaf, lineBreaksIn } from "./leaves.ts";
import { spaceBetween } from "./spacing.ts";

const INDENT = "  ";

/** A comment after code, and the white space before it. */
interface TrailingComment {
  readonly gap: { text: string };
  readonly line: number;
  readonly writtenColumn: number;
  /** How wide the code before it has become. */
  readonly width: number;
}

/** `text`, laid out. The leaves are those of its draft, which differs only if it has errors. */
export function print(text: string, draft: Draft, leaves: readonly Leaf[]): string {
  const lines = new Lines(text);
  const levels = indentationOf(leaves, new Lines(draft.text));
  const broken = brokenLines(text, draft, leaves);
  const isOnValidLine = (offset: number): boolean => !broken.has(lines.positionAt(offset).line);
  const edits: TextEdit[] = [];
  const trailingComments: TrailingComment[] = [];
  let previous: Leaf | undefined;
  let end = 0;
  let width = 0;

  for (const leaf of leaves) {
    const span = draft.originalSpan(leaf.from, leaf.to);
    const breaks = lineBreaksIn(leaf.gap).slice(0, 2).join("");
    const indent = INDENT.repeat(levels.get(leaf) ?? 0);
    const space = previous && (breaks ? breaks + indent : spaceBetween(previous, leaf));
    const gap = { span: { from: end, to: span.from }, text: space ?? "" };
    if (isOnValidLine(span.from) && isOnValidLine(span.to)) {
      const { line, column } = lines.positionAt(span.from);
      // The parser may have dropped broken text from the lines above.
      const ownLine = { span: { from: lines.startOf(line), to: span.from }, text: indent };
      if (text.slice(end, span.from) === leaf.gap) edits.push(gap);
      else if (ownLine.span.from >= end) edits.push(ownLine);
      edits.push({ span, text: leaf.text });
      if (previous && !breaks && isComment(leaf) && leaf.name !== "BlockComment") {
        trailingComments.push({ gap, line, writtenColumn: column - 1, width });
      }
    }
    width = widthAfter(width, gap.text + leaf.text);
    end = Math.max(end, span.to);
    previous = leaf;
  }
  if (isOnValidLine(text.trimEnd().length) && !/[^\s\u0085\u200b]/.test(text.slice(end))) {
    const lastBreak = previous ? (lineBreaksIn(text).at(-1) ?? "\n") : "";
    edits.push({ span: { from: end, to: text.length }, text: lastBreak });
  }
  keepAligned(trailingComments);
  return edited(text, edits);
}

function widthAfter(width: number, printed: string): number {
  const lastBreak = Math.max(printed.lastIndexOf("\n"), printed.lastIndexOf("\r"));
  return lastBreak < 0 ? width + printed.length : printed.length - lastBreak - 1;
}

/** Comments that the author put in one column, on neighbouring lines, stay in one column. */
function keepAligned(trailingComments: readonly TrailingComment[]): void {
  const columns: TrailingComment[][] = [];
  for (const comment of trailingComments) {
    const above = columns.at(-1)?.at(-1);
    const joins = above?.line === comment.line - 1 && above.writtenColumn === comment.writtenColumn;
    if (joins) columns.at(-1)?.push(comment);
    else columns.push([comment]);
  }
  for (const column of columns.filter(({ length }) => length > 1)) {
    const start = column.reduce(
      (least, { writtenColumn, width }) => Math.max(least, writtenColumn, width + 1),
      0,
    );
    for (const { gap, width } of column) gap.text = " ".repeat(start - width);
  }
}

/** Unlike `applyEdits`, this takes linear time, for edits that are in order. */
function edited(text: string, edits: readonly TextEdit[]): string {
  let result = "";
  let copied = 0;
  for (const edit of edits) {
    result += text.slice(copied, edit.span.from) + edit.text;
    copied = edit.span.to;
  }
  return result + text.slice(copied);
}
