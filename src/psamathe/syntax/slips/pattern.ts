// A pattern is source text, in which `a|b` is either word and `$x` is a hole. A hole takes an
// expression, unless its name starts with one of the kinds below. A repeated hole takes the same text.
import { isOneOf, isWord, type Token } from "../tokens.ts";

/** The tokens from `start` up to, but without, `end`. */
export interface Run {
  readonly start: number;
  readonly end: number;
}

export interface Match extends Run {
  readonly holes: ReadonlyMap<string, Run>;
}

/** Where a pattern may match. */
export interface Search {
  readonly tokens: readonly Token[];
  readonly end: number;
  /** A token that the pattern must account for by itself, and not as a part of some expression. */
  readonly anchor?: number;
}

const PART = /\$\w+|\w+(?:\|\w+)*|[()[\]{},;]|[^\s\w$()[\]{},;]+/g;

/** Keeps the search short in any text. */
const LONGEST_HOLE = 60;

const ONE_TOKEN: readonly (readonly [kind: string, takes: (token: Token) => boolean])[] = [
  ["$name", ({ kind }) => kind === "name"],
  ["$number", ({ kind }) => kind === "number"],
  ["$text", ({ kind }) => kind === "string"],
  // What shows that the word before it is meant as a keyword, unlike the `:=` of `error := 1`.
  ["$next", (token) => isWord(token) || token.kind === "string" || isOneOf(token, "( {")],
];

const ENDS_EXPRESSION =
  ", ; : := --> <-- --[ <-[ → ← { ? => -> .. += -= if then else return only when var for";

/** What each kind of hole takes outside its brackets. `$it` is a value that has members. */
const SEVERAL_TOKENS: readonly (readonly [kind: string, takes: (token: Token) => boolean])[] = [
  ["$args", () => true],
  ["$type", (token) => token.kind === "name" || isOneOf(token, ". [")],
  ["$sum", (token) => isPlain(token) || isOneOf(token, ". ( [ + - * / % ** total")],
  ["$it", (token) => isPlain(token) || isOneOf(token, ". ( [")],
  ["$", (token) => !isOneOf(token, ENDS_EXPRESSION)],
];

function isPlain({ kind, text }: Token): boolean {
  return kind === "name" || kind === "number" || kind === "string" || text === "this";
}

export function partsOf(pattern: string): readonly string[] {
  return pattern.match(PART) ?? [];
}

export function matchAt(
  parts: readonly string[],
  search: Search,
  start: number,
): Match | undefined {
  const { tokens, anchor } = search;
  const spelling = (run: Run): string =>
    tokens
      .slice(run.start, run.end)
      .map(({ text }) => text)
      .join(" ");

  function matchFrom(index: number, at: number, holes: Match["holes"]): Match | undefined {
    const [part, token] = [parts[index], tokens[at]];
    if (part === undefined) return at > (anchor ?? start) ? { start, end: at, holes } : undefined;
    if (!token || at >= search.end) return undefined;
    if (!part.startsWith("$")) {
      const isSame = token.text === part || part.split("|").includes(token.text);
      return isSame ? matchFrom(index + 1, at + 1, holes) : undefined;
    }
    const earlier = holes.get(part);
    for (const end of endsOfHole(part, search, at).toReversed()) {
      const run = { start: at, end };
      if (earlier && spelling(earlier) !== spelling(run)) continue;
      const match = matchFrom(index + 1, end, new Map(holes).set(part, earlier ?? run));
      if (match) return match;
    }
    return undefined;
  }
  return matchFrom(0, start, new Map());
}

function endsOfHole(hole: string, { tokens, end, anchor }: Search, start: number): number[] {
  const [first, isArguments] = [tokens[start], hole.startsWith("$args")];
  if (!first) return [];
  const one = ONE_TOKEN.find(([kind]) => hole.startsWith(kind));
  if (one) return one[1](first) ? [start + 1] : [];
  const startsValue =
    first.kind === "symbol" ? isOneOf(first, "( [ !") : !isOneOf(first, "and or in");
  if (!startsValue && !isArguments) return [];

  const takes = SEVERAL_TOKENS.find(([kind]) => hole.startsWith(kind))?.[1];
  const ends = isArguments ? [start] : [];
  let depth = 0;
  for (const [offset, token] of tokens
    .slice(start, Math.min(end, start + LONGEST_HOLE))
    .entries()) {
    const isOnNextLine = offset > 0 && token.startsLine && !isArguments;
    // `x = …` at the start of a statement assigns, whatever it may look like.
    const assigns = token.text === "=" && startsStatement(tokens, start);
    if (start + offset === anchor || (depth === 0 && (isOnNextLine || assigns || !takes?.(token))))
      break;
    depth += depthChange(token);
    if (depth < 0) break;
    const endsValue = token.kind !== "symbol" || depthChange(token) < 0;
    if (depth === 0 && (endsValue || isArguments)) ends.push(start + offset + 1);
  }
  return ends;
}

export function startsStatement(tokens: readonly Token[], index: number): boolean {
  const followsHead = isOneOf(tokens[index - 1], ":") && isOneOf(tokens[index - 2], ")");
  return tokens[index]?.startsLine === true || followsHead || isOneOf(tokens[index - 1], "{ } ;");
}

export function depthChange(token: Token): number {
  return Number(isOneOf(token, "( [ { --[ <-[")) - Number(isOneOf(token, ") ] }"));
}
