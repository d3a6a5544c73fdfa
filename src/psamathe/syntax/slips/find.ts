// Finds a slip of the table in a text, and fills in its advice and its fix.
import type { Fix, TextEdit } from "../../../text/diagnostic.ts";
import type { Span } from "../../../text/span.ts";
import { inOneLine } from "../../../text/words.ts";
import { replace } from "../syntax-error.ts";
import { isOneOf, tokenize, type Token } from "../tokens.ts";
import { keptWhole } from "./parentheses.ts";
import { matchAt, partsOf, startsStatement, type Match, type Run, type Search } from "./pattern.ts";
import type { Slip, Sort } from "./slip.ts";
import { respeltType } from "./table/types.ts";

export interface Scene extends Search {
  readonly text: string;
  /** The tokens at which the slip may start. */
  readonly starts: Run;
  /** Of the value that `$it` has taken. */
  readonly sortsOf?: (it: Run) => readonly Sort[];
}

export interface Found<Row extends Slip> {
  readonly slip: Row;
  readonly span: Span;
  readonly hint: string | undefined;
  readonly fix: Fix | undefined;
  /** The fix writes some of the source in another place, where errors in it could not be shown. */
  readonly movesText: boolean;
}

export function patternsOf({ written }: Slip): (readonly string[])[] {
  return [written].flat().map(partsOf);
}

/** The first row that fits. */
export function findSlip<Row extends Slip>(
  rows: readonly Row[],
  scene: Scene,
): Found<Row> | undefined {
  for (const slip of rows) {
    for (const parts of patternsOf(slip)) {
      for (let start = scene.starts.start; start < scene.starts.end; start++) {
        const match = matchAt(parts, scene, start);
        if (match && applies(slip, scene, match)) return filledIn(slip, scene, match);
      }
    }
  }
  return undefined;
}

function applies({ on, isStatement }: Slip, { tokens, sortsOf }: Scene, match: Match): boolean {
  const it = match.holes.get("$it");
  if (on && !(it && sortsOf?.(it).some((sort) => on.includes(sort)))) return false;
  if (!isStatement) return true;
  const after = tokens[match.end];
  return (
    startsStatement(tokens, match.start) && (!after || after.startsLine || isOneOf(after, "} ;"))
  );
}

function spanOf(tokens: readonly Token[], { start, end }: Run): Span {
  const from = tokens[start]?.from ?? 0;
  return { from, to: end > start ? (tokens[end - 1]?.to ?? from) : from };
}

/** A part of a template. One that repeats the source says where that stands. */
interface Piece {
  readonly text: string;
  readonly source?: Span;
}

function piecesOf(template: string, { text, tokens }: Scene, { holes }: Match): Piece[] {
  const parts = template.split(/(\$\w+)/);
  return parts.flatMap((part, index): Piece[] => {
    const run = holes.get(part);
    if (!run) return [{ text: part }];
    const source = spanOf(tokens, run);
    const written = text.slice(source.from, source.to);
    if (part.startsWith("$type")) return [{ text: written.replace(/\w+/g, respeltType) }];
    const [before, after] = [
      tokenize(parts[index - 1] ?? "").at(-1),
      tokenize(parts[index + 1] ?? "")[0],
    ];
    const piece = { text: written, source };
    return keptWhole(written, before, after) === written ? [piece] : inParentheses([piece]);
  });
}

function inParentheses(pieces: readonly Piece[]): Piece[] {
  return [{ text: "(" }, ...pieces, { text: ")" }];
}

function joined(pieces: readonly Piece[]): string {
  return pieces.map(({ text }) => text).join("");
}

function filledIn<Row extends Slip>(slip: Row, scene: Scene, match: Match): Found<Row> {
  const { tokens } = scene;
  const span = spanOf(tokens, match);
  const advice = slip.advice && joined(piecesOf(slip.advice, scene, match));
  if (slip.fix === undefined) return { slip, span, hint: advice, fix: undefined, movesText: false };

  const bare = piecesOf(slip.fix, scene, match);
  const text = joined(bare);
  const after = tokens[match.end]?.startsLine ? undefined : tokens[match.end];
  const isWhole = keptWhole(text, tokens[match.start - 1], after) === text;
  const { edits, movesText } = editsFor(span, isWhole ? bare : inParentheses(bare));
  const title = text === "" ? "Remove it" : `Write \`${inOneLine(text)}\``;
  const hint = advice ? `${advice} ${title}.` : `${title}.`;
  return { slip, span, hint, fix: { title, edits }, movesText };
}

/** Leaves as much of the source in place as keeps its order. */
function editsFor(span: Span, pieces: readonly Piece[]): { edits: TextEdit[]; movesText: boolean } {
  const edits: TextEdit[] = [];
  let [from, pending, movesText] = [span.from, "", false];
  for (const { text, source } of [
    ...pieces,
    { text: "", source: { from: span.to, to: span.to } },
  ]) {
    if (source && source.from >= from) {
      if (source.from > from || pending) edits.push(replace({ from, to: source.from }, pending));
      [from, pending] = [source.to, ""];
    } else {
      pending += text;
      movesText ||= source !== undefined;
    }
  }
  return { edits, movesText };
}
