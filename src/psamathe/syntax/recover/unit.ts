// Finds the statement or declaration that the parser was in. All before that point is valid.
import { hasRole } from "../keywords.ts";
import { isOneOf, isWord, type Token } from "../tokens.ts";
import {
  closerOf,
  continuesStatement,
  isCloser,
  mayEndStatement,
  startsField,
  startsForeignDeclaration,
  startsRoutine,
  startsWithDeclarationKeyword,
  startsWithName,
} from "./token-roles.ts";

export type Place = "file" | "contract" | "interface" | "body";

/** A statement or a declaration, as far as it has been read. */
export interface Unit {
  readonly place: Place;
  /** The index of its first token. */
  readonly start: number;
  /** The same for the unit at the top of the file that holds it, or is it. */
  readonly outermostStart: number;
  /** Its brackets that are still open, the innermost last. */
  readonly open: readonly Token[];
  /** The `{` of the contract or block around it. */
  readonly brace: Token | undefined;
  /** An indented `x : T` before it, which has ended a `:` body, probably by accident. */
  readonly fieldInBody: Token | undefined;
}

/** A file, a contract or a block, with its latest unit. */
interface Container {
  readonly kind: Place;
  readonly brace: Token | undefined;
  readonly open: Token[];
  place: Place;
  start: number | undefined;
  awaitsBody: boolean;
  /** The first token of the routine whose `:` body is being read. */
  head: Token | undefined;
  fieldInBody: Token | undefined;
}

const LOOKS_LIKE_TYPE = /^(?:[A-Z]|(?:nat|uint\d*|bool|address|string|bytes\d*|ether)$)/;

/** The unit of token `index`. Unless `mayBegin`, that token is taken to go on with the last one. */
export function unitAt(tokens: readonly Token[], index: number, mayBegin: boolean): Unit {
  const file = container("file", undefined);
  const outer: Container[] = [];
  let inner = file;
  for (const [at, token] of tokens.slice(0, index).entries()) {
    if (beginsUnit(inner, tokens, at)) begin(inner, tokens, at);
    const body = token.text === "{" ? bodyOpenedAt(inner, tokens, at) : undefined;
    if (body) {
      inner.awaitsBody = false;
      outer.push(inner);
      inner = container(body, token);
    } else if (closerOf(token)) inner.open.push(token);
    else if (isCloser(token) && inner.open.length > 0) inner.open.pop();
    else if (isCloser(token)) inner = outer.pop() ?? file;
    else if (inner.open.length === 0) advance(inner, tokens, at);
  }
  if (inner.start === undefined || (mayBegin && beginsUnit(inner, tokens, index))) {
    begin(inner, tokens, index);
  }
  const { place, start = index, open, brace, fieldInBody } = inner;
  const outermost = file.head ? tokens.indexOf(file.head) : file.start;
  return { place, start, outermostStart: outermost ?? start, open, brace, fieldInBody };
}

function container(kind: Place, brace: Token | undefined): Container {
  const nothingRead = { start: undefined, head: undefined, fieldInBody: undefined };
  return { kind, brace, open: [], place: kind, awaitsBody: false, ...nothingRead };
}

function beginsUnit(inner: Container, tokens: readonly Token[], index: number): boolean {
  const [previous, token] = [tokens[index - 1], tokens[index]];
  if (inner.start === undefined || !token) return true;
  if (inner.open.length > 0 || inner.awaitsBody) return false;
  if (!mayEndStatement(previous) || continuesStatement(token)) return false;
  if (token.text === "}") return inner.kind === "file";
  return token.startsLine || (previous?.text === "}" && isWord(token));
}

function begin(inner: Container, tokens: readonly Token[], index: number): void {
  const token = tokens[index];
  if (inner.head && token) {
    const isIndented = !token.startsLine || token.indent > inner.head.indent;
    const isField = startsField(tokens, index);
    const endsBody =
      startsWithDeclarationKeyword(tokens, index) ||
      (!isIndented && (isField || startsForeignDeclaration(tokens, index)));
    if (endsBody) inner.head = inner.fieldInBody = undefined;
    else if (isField) inner.fieldInBody ??= token;
  }
  inner.start = index;
  inner.place = inner.head ? "body" : inner.kind;
  inner.awaitsBody =
    isOneOf(token, "contract interface") ||
    startsWithName(tokens, index, "for") ||
    (startsRoutine(tokens, index) && inner.kind !== "interface");
}

function bodyOpenedAt(inner: Container, tokens: readonly Token[], at: number): Place | undefined {
  const keyword = tokens[at - 2]?.text;
  if (keyword === "contract" || keyword === "interface") return keyword;
  if (inner.start === at - 2 && startsWithName(tokens, at - 2, "enum")) return undefined;
  const previous = tokens[at - 1];
  if (isOneOf(previous, "try catch else")) return "body";
  if (at === inner.start || !mayEndStatement(previous)) return undefined;
  const isRecord =
    isOneOf(previous, "return") || hasRole(previous, "modifier") || hasRole(previous, "typeForm");
  return isRecord ? undefined : "body";
}

function advance(inner: Container, tokens: readonly Token[], at: number): void {
  const token = tokens[at];
  if (isOneOf(token, "if try catch")) {
    inner.awaitsBody = true;
  } else if (isOneOf(token, "then :=")) {
    inner.awaitsBody = false;
  } else if (token?.text === ";") {
    inner.start = undefined;
  } else if (token?.text === ":" && inner.awaitsBody && inner.start !== undefined) {
    if (!startsRoutine(tokens, inner.start) || followsResultName(tokens, at)) return;
    inner.head = tokens[inner.start];
    inner.start = undefined;
  }
}

/** Tells the `:` of `returns out : ether` from that of `returns nat: …`. */
function followsResultName(tokens: readonly Token[], colon: number): boolean {
  const name = tokens[colon - 1];
  if (!isOneOf(tokens[colon - 2], "returns -> →") || name?.kind !== "name") return false;
  return !LOOKS_LIKE_TYPE.test(name.text) && tokens[colon + 1]?.startsLine === false;
}
