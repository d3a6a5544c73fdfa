// How one version of a text or a list differs from another, and how two such changes combine.

import { diffArrays, diffChars, diffLines } from "diff";
import type { Span } from "./span.ts";

type Sequence = string | readonly unknown[];

/** Puts `insert` in the place of a stretch of the earlier version. */
export interface Splice<Part extends Sequence> extends Span {
  readonly insert: Part;
}

/** A diff takes the square of this. Beyond it, all that differs counts as one stretch. */
const LIMIT = { maxEditLength: 400 };
const SHARED_BY_CHANCE = 2;

/** In the order of the text. Lines are matched first, so that a moved letter is not taken for a line. */
export function textSplices(before: string, after: string): Splice<string>[] {
  return refine(before, trimmed(before, { from: 0, to: before.length, insert: after }), diffLines)
    .flatMap((splice) => joinRewrites(before, refine(before, trimmed(before, splice), diffChars)))
    .filter(isChange);
}

/** A rewritten word shares a letter or two with the old one by chance, and is still one change. */
function joinRewrites(before: string, splices: readonly Splice<string>[]): Splice<string>[] {
  const joined: Splice<string>[] = [];
  for (const splice of splices) {
    const last = joined.at(-1);
    const isRewrite = last && (last.from < last.to || splice.from < splice.to);
    if (isRewrite && splice.from - last.to <= SHARED_BY_CHANCE) {
      const insert = last.insert + before.slice(last.to, splice.from) + splice.insert;
      joined.splice(-1, 1, { from: last.from, to: splice.to, insert });
    } else joined.push(splice);
  }
  return joined;
}

type TextDiff = (before: string, after: string, limit: typeof LIMIT) => Piece<string>[] | undefined;

function refine(before: string, splice: Splice<string>, diff: TextDiff): Splice<string>[] {
  const { from, to, insert } = splice;
  const pieces = from < to && insert !== "" && diff(before.slice(from, to), insert, LIMIT);
  return pieces ? splicesOf(pieces, from, "") : [splice];
}

/** Without what stays at either end. It never parts the two halves of a character. */
function trimmed(before: string, { from, to, insert }: Splice<string>): Splice<string> {
  const old = before.slice(from, to);
  let { start, end } = sharedEnds(old, insert, (a, b) => a === b);
  if (/[\ud800-\udbff]/.test(old.charAt(start - 1))) start--;
  if (/[\udc00-\udfff]/.test(old.charAt(old.length - end))) end--;
  return { from: from + start, to: to - end, insert: insert.slice(start, insert.length - end) };
}

export function listSplices<Item>(
  before: readonly Item[],
  after: readonly Item[],
  comparator: (a: Item | undefined, b: Item | undefined) => boolean,
): Splice<readonly Item[]>[] {
  const { start, end } = sharedEnds(before, after, comparator);
  const [to, insert] = [before.length - end, after.slice(start, after.length - end)];
  const pieces = diffArrays(before.slice(start, to), insert, { ...LIMIT, comparator });
  return pieces ? splicesOf<readonly Item[]>(pieces, start, []) : [{ from: start, to, insert }];
}

function sharedEnds<Item>(
  a: ArrayLike<Item>,
  b: ArrayLike<Item>,
  isSame: (a: Item | undefined, b: Item | undefined) => boolean,
): { start: number; end: number } {
  const most = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < most && isSame(a[start], b[start])) start++;
  while (start + end < most && isSame(a[a.length - 1 - end], b[b.length - 1 - end])) end++;
  return { start, end };
}

interface Piece<Part> {
  readonly value: Part;
  readonly added: boolean;
  readonly removed: boolean;
}

function splicesOf<Part extends Sequence>(
  pieces: readonly Piece<Part>[],
  start: number,
  nothing: Part,
): Splice<Part>[] {
  const splices: Splice<Part>[] = [];
  let at = start;
  for (const { value, added, removed } of pieces) {
    const to = added ? at : at + value.length;
    if (added || removed) {
      const joined = splices.at(-1)?.to === at ? splices.pop() : undefined;
      splices.push({
        from: joined?.from ?? at,
        to,
        insert: added ? value : (joined?.insert ?? nothing),
      });
    }
    at = to;
  }
  return splices;
}

function isChange({ from, to, insert }: Splice<Sequence>): boolean {
  return from < to || insert.length > 0;
}

export function spliceText(text: string, splices: readonly Splice<string>[]): string {
  const parts = splices.map(
    ({ from, insert }, index) => text.slice(splices[index - 1]?.to ?? 0, from) + insert,
  );
  return parts.join("") + text.slice(splices.at(-1)?.to ?? 0);
}

export function spliceList<Item>(
  list: readonly Item[],
  splices: readonly Splice<readonly Item[]>[],
): Item[] {
  const parts = splices.map(({ from, insert }, index) =>
    list.slice(splices[index - 1]?.to ?? 0, from).concat(insert),
  );
  return [...parts.flat(), ...list.slice(splices.at(-1)?.to ?? 0)];
}

/**
 * Two changes of one version as one change, which keeps all that either inserts. Nothing if one
 * rewrites a stretch in which the other has worked too.
 */
export function mergeSplices<Part extends Sequence>(
  first: readonly Splice<Part>[],
  second: readonly Splice<Part>[],
): Splice<Part>[] | undefined {
  const merged: Splice<Part>[] = [];
  let covering: Splice<Part> | undefined;
  for (const splice of [...first, ...second].toSorted((a, b) => a.from - b.from || a.to - b.to)) {
    if (!covering || splice.from >= covering.to) merged.push((covering = splice));
    else if (JSON.stringify(splice) === JSON.stringify(covering)) continue;
    else if (covering.insert.length > 0 || (splice.insert.length > 0 && splice.from < splice.to))
      return undefined;
    else {
      merged.push({ ...splice, from: covering.to, to: Math.max(covering.to, splice.to) });
      if (splice.to > covering.to) covering = splice;
    }
  }
  return merged;
}

/** `base` with the changes of both. Nothing if they clash. */
export function mergeTexts(base: string, first: string, second: string): string | undefined {
  if (first === base || second === base) return first === base ? second : first;
  const splices = mergeSplices(textSplices(base, first), textSplices(base, second));
  return splices && spliceText(base, splices);
}

/** Where a span of the earlier text is now. What was removed shrinks to the place where it was. */
export function movedSpan({ from, to }: Span, splices: readonly Splice<string>[]): Span {
  const moved = (offset: number, isStart: boolean): number => {
    let shift = 0;
    for (const splice of splices) {
      if (splice.from > offset || (splice.from === offset && !isStart)) break;
      if (splice.to > offset) return splice.from + shift;
      shift += splice.insert.length - (splice.to - splice.from);
    }
    return offset + shift;
  };
  const start = moved(from, true);
  return { from: start, to: Math.max(start, moved(to, false)) };
}
