// Reads the text before the cursor as tokens, since a half-typed line has no syntax tree.
import type { Span } from "../../text/span.ts";
import { hasRole } from "../syntax/keywords.ts";
import { isOneOf, isWord, tokenize, type Token } from "../syntax/tokens.ts";

/** Stands in for the word that is being typed. */
const STAND_IN = "wordAtCursor";
const OPENERS = "( [ { --[ <-[";
const CLOSERS = ") ] }";

export interface Cursor {
  /** The word at the cursor, which may be empty. */
  readonly word: Span;
  /** The text with a name in place of that word. */
  readonly text: string;
  /** That name. */
  readonly token: Token;
  /** The tokens before it. */
  readonly before: readonly Token[];
}

/** Undefined in a comment, a string or a number. */
export function cursorAt(text: string, offset: number): Cursor | undefined {
  let [from, to] = [offset, offset];
  while (/\w/.test(text[from - 1] ?? "")) from--;
  while (/\w/.test(text[to] ?? "")) to++;
  if (/\d/.test(text[from] ?? "") && from < to) return undefined;
  const head = text.slice(0, from) + STAND_IN;
  const before = tokenize(head);
  const token = before.pop();
  if (token?.from !== from || token.kind !== "name") return undefined;
  return { word: { from, to }, text: head + text.slice(to), token, before };
}

/** The index of the innermost bracket that is still open before the token `end`, or else -1. */
export function openerBefore(tokens: readonly Token[], end: number): number {
  let depth = 0;
  for (let index = end - 1; index >= 0; index--) {
    if (isOneOf(tokens[index], CLOSERS)) depth++;
    else if (isOneOf(tokens[index], OPENERS) && depth-- === 0) return index;
  }
  return -1;
}

/** The index at which a name with its fields, keys and calls starts, if it ends before `end`. */
function operandStart(tokens: readonly Token[], end: number): number {
  let index = end - 1;
  for (;;) {
    const token = tokens[index];
    if (!token) return end;
    if (isOneOf(token, ") ]")) {
      const opener = openerBefore(tokens, index);
      const previous = tokens[opener - 1];
      const isApplied = previous?.kind === "name" || isOneOf(previous, ") ] this");
      if (opener < 0 || tokens[opener]?.startsLine || !isApplied) return Math.max(opener, 0);
      index = opener - 1;
    } else if (!isWord(token)) return index + 1;
    else if (isOneOf(tokens[index - 1], ".")) index -= 2;
    else return isOneOf(tokens[index - 1], "new") ? index - 1 : index;
  }
}

/** The text of the operand that ends before the token `end`. */
export function operandBefore({ text, before }: Cursor, end: number): string {
  const [first, last] = [before[operandStart(before, end)], before[end - 1]];
  return first && last ? text.slice(first.from, last.to) : "";
}

export type Position =
  | { readonly kind: "newName" | "event" | "type" | "modifierOrType" | "created" | "value" }
  | { readonly kind: "file" | "contract" | "statement" | "afterValue" | "afterNumber" }
  | { readonly kind: "interface" | "yielded" | "tokenAddress" | "handler" }
  | { readonly kind: "member"; readonly receiver: string }
  | { readonly kind: "destination"; readonly source: string };

export function positionOf(cursor: Cursor): Position {
  const { before, token } = cursor;
  const [previous, last] = [before.at(-2), before.at(-1)];
  if (isOneOf(last, "."))
    return /\\|λ/.test(lineBefore(cursor)) && last?.to !== token.from
      ? { kind: "value" }
      : { kind: "member", receiver: operandBefore(cursor, before.length - 1) };
  if (isOneOf(last, "--> →") && !isOneOf(previous, "]"))
    return { kind: "destination", source: operandBefore(cursor, before.length - 1) };
  const selector = isOneOf(previous, "]") ? openerBefore(before, before.length - 2) : -1;
  if (isOneOf(last, "-> →") && isOneOf(before[selector], "--["))
    return { kind: "destination", source: operandBefore(cursor, selector) };
  if (isOneOf(last, "--> →"))
    return { kind: "destination", source: operandBefore(cursor, before.length - 1) };
  const afterWord = token.startsLine ? undefined : positionAfterWord(before);
  if (afterWord) return { kind: afterWord };
  if (isOneOf(last, "( ,") && isInHead(before)) return { kind: "newName" };
  if (isInCases(before) || (!token.startsLine && endsInOpeningWord(before, "for enum import")))
    return { kind: "newName" };
  if (
    token.startsLine
      ? !isOneOf(last, ":= ( , [ --[ <-- and or")
      : isOneOf(last, "{ ; private") || endsInOpeningWord(before, "payable reentrant")
  )
    return { kind: levelOf(cursor) };
  if (hasRole(last, "declaresName") || isOneOf(last, "\\ λ")) return { kind: "newName" };
  if (isOneOf(last, "emit")) return { kind: "event" };
  if (isOneOf(last, "new")) return { kind: "created" };
  if (isOneOf(last, "is") || hasRole(last, "modifier")) return { kind: "modifierOrType" };
  if (isOneOf(last, ":")) return { kind: isOneOf(previous, ")") ? "statement" : "type" };
  if (hasRole(last, "quantity") && isOneOf(previous, "--[ <-[ [ (")) return { kind: "newName" };
  if (
    hasRole(last, "typeForm") ||
    (hasRole(last, "quantity") && !isOneOf(last, "every")) ||
    isOneOf(last, "returns -> => ==> ⇒ <=> ⇔ ~> ⇝")
  )
    return { kind: "type" };
  if (last?.kind === "number") return { kind: "afterNumber" };
  const endsValue = last?.kind !== "keyword" && (last?.kind !== "symbol" || isOneOf(last, CLOSERS));
  return { kind: endsValue && !isOneOf(last, "when that") ? "afterValue" : "value" };
}

function positionAfterWord(
  tokens: readonly Token[],
): "yielded" | "tokenAddress" | "handler" | undefined {
  const [previous, last] = [tokens.at(-2), tokens.at(-1)];
  if (isOneOf(last, "yields") && isOneOf(previous, ")")) return "yielded";
  if (isOneOf(last, "at") && isOneOf(previous, "erc20 erc721")) return "tokenAddress";
  return endsInOpeningWord(tokens, "on") ? "handler" : undefined;
}

/** These words are good names too, and keywords only at the start of a statement or declaration. */
function endsInOpeningWord(tokens: readonly Token[], words: string): boolean {
  const [previous, last] = [tokens.at(-2), tokens.at(-1)];
  return isOneOf(last, words) && (last?.startsLine === true || isOneOf(previous, "{ } ; :"));
}

function isInCases(tokens: readonly Token[]): boolean {
  const opener = openerBefore(tokens, tokens.length);
  const [keyword, name] = [tokens[opener - 2], tokens[opener - 1]];
  return isOneOf(tokens[opener], "{") && isOneOf(keyword, "enum") && name?.kind === "name";
}

export function isInLoop({ before }: Cursor): boolean {
  for (let end = openerBefore(before, before.length); end >= 0; end = openerBefore(before, end)) {
    const head = before.slice(0, end);
    const line = head.slice(head.findLastIndex(({ startsLine }) => startsLine));
    if (line.some((token, index) => isOneOf(token, "for") && isOneOf(line[index + 2], "in")))
      return true;
  }
  return false;
}

function lineBefore({ text, token }: Cursor): string {
  return text.slice(text.lastIndexOf("\n", token.from) + 1, token.from);
}

/** Whether the innermost open bracket holds the parameters of a declaration. */
export function isInHead(
  tokens: readonly Token[],
  opener = openerBefore(tokens, tokens.length),
): boolean {
  const keyword = tokens[operandStart(tokens, opener) - 1];
  return isOneOf(tokens[opener], "(") && isOneOf(keyword, "transaction view transformer event on");
}

/** A body without braces has no end yet, so indentation says what the writer means. */
function levelOf({ before, token }: Cursor): "file" | "contract" | "interface" | "statement" {
  const isNested = !token.startsLine && isOneOf(before.at(-1), "{");
  const parent = before.findLast(
    ({ startsLine, indent }) => startsLine && (isNested || indent < token.indent),
  );
  if (!parent) return "file";
  return parent.text === "contract" || parent.text === "interface" ? parent.text : "statement";
}
