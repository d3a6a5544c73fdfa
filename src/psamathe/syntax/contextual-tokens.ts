// Tokens that are spelt like others. Looking ahead here spares the parser from trying both.
import { ExternalTokenizer, type InputStream, type Stack } from "@lezer/lr";
import {
  endOfPhrase,
  hasText,
  hasWord,
  isLineBreak,
  isSpace,
  isWordPart,
  isWordStart,
  skipTrivia,
  skipWord,
} from "./lookahead.ts";
import * as terms from "./psamathe.grammar.terms";

// These bound the look ahead from each `[`, so that parsing stays linear.
const LONGEST_BRACKETED_TYPE = 1000;
const DEEPEST_BRACKETED_TYPE = 12;
const TYPE_PUNCTUATION = ",.:!=<>~⇒⇔⇝";

export const contextual = new ExternalTokenizer(
  (input, stack) => {
    const token = candidateAt(input, stack);
    if (token && stack.canShift(token.term)) input.acceptToken(token.term, token.length);
  },
  { contextual: true },
);

interface Candidate {
  readonly term: number;
  readonly length: number;
}

function candidateAt(input: InputStream, stack: Stack): Candidate | undefined {
  const first = String.fromCharCode(input.next);
  if (first === "s") return suchThat(input, stack);
  if (first === "[") return bracketBeforeType(input);
  if (first === "i" && hasWord(input, 0, "in")) return { term: terms.letIn, length: 2 };
  if (first === "." && !qualifiesType(input)) return { term: terms.lambdaDot, length: 1 };
  if (first === "-" && hasText(input, 0, "--")) return { term: terms.arrowTail, length: 2 };
  return undefined;
}

function suchThat(input: InputStream, stack: Stack): Candidate | undefined {
  if (hasText(input, 0, "s.t.")) {
    // `!s.t.u` negates a field of a field.
    const isFieldPath = isWordStart(input.peek(4)) && stack.canShift(terms.Hex);
    return isFieldPath ? undefined : { term: terms.SuchThat, length: 4 };
  }
  const length = endOfPhrase(input, "such", "that");
  return length === undefined ? undefined : { term: terms.SuchThat, length };
}

/** Tells the first dot of `\x : C.T . e` from that of `\x : T . e` and `\x : T.x.f`. */
function qualifiesType(input: InputStream): boolean {
  if (!isWordPart(input.peek(-1)) || !isWordStart(input.peek(1))) return false;
  let end = skipWord(input, 1);
  if (hasText(input, end, "[")) end = skipTypes(input, end + 1).end + 1;
  const next = skipTrivia(input, end);
  if (hasText(input, next, "~") || hasText(input, next, "⇝")) return true;
  if (!hasText(input, next, ".")) return false;
  const isCapitalised = /[A-Z]/.test(String.fromCharCode(input.peek(1)));
  return isCapitalised || next > end || isSpace(input.peek(next + 1));
}

/** The `[` of `[T; a]`, of `f[T](x)`, or of `Pair[A, B]`, which cannot be an index. */
function bracketBeforeType(input: InputStream): Candidate | undefined {
  const types = skipTypes(input, 1);
  let { end } = types;
  if (!types.isClosed) return undefined;
  if (hasText(input, end, ";")) return { term: terms.typedListOpen, length: 1 };
  if (!hasText(input, end, "]")) return undefined;
  do end++;
  while (isSpace(input.peek(end)) && !isLineBreak(input.peek(end)));
  if (hasText(input, end, "(")) return { term: terms.typeArgumentsOpen, length: 1 };
  const isNoSelector = types.areSeveral || startsRecordType(input, skipTrivia(input, 1));
  return isNoSelector ? { term: terms.bareTypeArgumentsOpen, length: 1 } : undefined;
}

function startsRecordType(input: InputStream, offset: number): boolean {
  if (!hasText(input, offset, "{")) return false;
  return hasText(input, skipTrivia(input, skipWord(input, skipTrivia(input, offset + 1))), ":");
}

/** Skips what could be a list of types, up to the bracket that closes it. */
function skipTypes(
  input: InputStream,
  start: number,
): { end: number; areSeveral: boolean; isClosed: boolean } {
  let offset = skipTrivia(input, start);
  let areSeveral = false;
  let depth = 0;
  while (depth < DEEPEST_BRACKETED_TYPE && offset - start < LONGEST_BRACKETED_TYPE) {
    const code = input.peek(offset);
    if (isWordStart(code)) {
      offset = skipTrivia(input, skipWord(input, offset));
      continue;
    }
    const character = String.fromCharCode(code);
    if ("([{".includes(character)) depth++;
    else if (depth > 0 && ")]}".includes(character)) depth--;
    else if (!TYPE_PUNCTUATION.includes(character)) break;
    areSeveral ||= depth === 0 && character === ",";
    offset = skipTrivia(input, offset + 1);
  }
  return { end: offset, areSeveral, isClosed: depth === 0 };
}
