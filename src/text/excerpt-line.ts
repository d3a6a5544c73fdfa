import type { Paint, Style } from "./terminal-colours.ts";
import { printable } from "./printable.ts";

/** An underline on one line. Offsets count from the line's start. */
export interface Mark {
  readonly from: number;
  readonly to: number;
  readonly message: string;
  readonly style: Style;
  readonly underline: string;
}

const MAX_LENGTH = 120;
const CONTEXT = 30;
const TAB = "    ";
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;
const DOUBLE_WIDTH =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60]/u;

/** A source line as shown, and the rows of underlines and messages below it. */
export function drawLine(
  line: string,
  marks: readonly Mark[],
  paint: Paint,
): { source: string; below: string[] } {
  const pieces = visiblePieces(line, marks);
  const showUpTo = (end: number): string =>
    pieces
      .filter(({ from }) => from <= end)
      .map(({ from, to }) => (from > 0 ? "…" : "") + shown(line.slice(from, Math.min(to, end))))
      .join("");
  const placed = marks
    .map((mark) => {
      const from = widthOf(showUpTo(mark.from));
      return { ...mark, from, to: Math.max(from + 1, widthOf(showUpTo(mark.to))) };
    })
    .toSorted((a, b) => a.from - b.from);
  const isCut = (pieces.at(-1)?.to ?? 0) < line.length;
  return { source: showUpTo(line.length) + (isCut ? "…" : ""), below: drawMarks(placed, paint) };
}

/** All of a short line; of a long one, the surroundings of each mark's ends. */
function visiblePieces(line: string, marks: readonly Mark[]): { from: number; to: number }[] {
  if (line.length <= MAX_LENGTH) return [{ from: 0, to: line.length }];
  if (marks.length === 0) return [{ from: 0, to: MAX_LENGTH }];
  const pieces: { from: number; to: number }[] = [];
  for (const offset of marks.flatMap(({ from, to }) => [from, to]).toSorted((a, b) => a - b)) {
    const piece = { from: Math.max(0, offset - CONTEXT), to: offset + CONTEXT };
    const last = pieces.at(-1);
    if (last && piece.from <= last.to) last.to = piece.to;
    else pieces.push(piece);
  }
  return pieces;
}

function shown(text: string): string {
  return printable(text.replaceAll("\t", TAB));
}

function widthOf(text: string): number {
  let width = 0;
  for (const character of text) {
    if (!ZERO_WIDTH.test(character)) width += DOUBLE_WIDTH.test(character) ? 2 : 1;
  }
  return width;
}

/** `marks` are in columns, left to right. The last message stands beside its underline. */
function drawMarks(marks: readonly Mark[], paint: Paint): string[] {
  const last = marks.at(-1);
  if (!last) return [];
  const fitsBeside = marks.every((mark) => mark === last || mark.to <= last.from);
  const beside = fitsBeside && last.message ? ` ${paint(last.style, last.message)}` : "";
  const hanging = marks.filter((mark) => mark.message && !(fitsBeside && mark === last));
  const stems = (upTo: number, width: number): string => {
    const cells = Array.from({ length: width }, () => " ");
    for (const mark of hanging.slice(0, upTo)) {
      if (mark.from < width) cells[mark.from] = paint(mark.style, "│");
    }
    return cells.join("");
  };
  const messages = hanging.map(
    (mark, index) => stems(index, mark.from) + paint(mark.style, `╰─ ${mark.message}`),
  );
  return [drawUnderlines(marks, paint) + beside, ...messages.toReversed()];
}

function drawUnderlines(marks: readonly Mark[], paint: Paint): string {
  // Where marks overlap, the narrower one shows.
  const narrowFirst = marks.toSorted((a, b) => a.to - a.from - (b.to - b.from));
  const edges = [...new Set([0, ...marks.flatMap(({ from, to }) => [from, to])])];
  edges.sort((a, b) => a - b);
  return edges
    .map((from, index) => {
      const width = (edges[index + 1] ?? from) - from;
      const mark = narrowFirst.find((each) => each.from <= from && from < each.to);
      return mark ? paint(mark.style, mark.underline.repeat(width)) : " ".repeat(width);
    })
    .join("");
}
