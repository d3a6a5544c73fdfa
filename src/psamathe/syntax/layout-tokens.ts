// The two tokens that take up no text: the end of a statement and the end of a `:` body.
import { ContextTracker, ExternalTokenizer, type InputStream, type Stack } from "@lezer/lr";
import { CONTINUING_CHARACTERS, keywordsWith } from "./keywords.ts";
import {
  END,
  endOfPhrase,
  hasText,
  hasWord,
  isLineBreak,
  isSpace,
  isWordStart,
  nextWord,
  skipTrivia,
  skipWord,
} from "./lookahead.ts";
import * as terms from "./psamathe.grammar.terms";

const CLOSING_BRACE = "}".charCodeAt(0);
const SEMICOLON = ";".charCodeAt(0);
const CONTINUING_WORDS: ReadonlySet<string> = new Set(keywordsWith("continuesLine"));
const DECLARATION_KEYWORDS: ReadonlySet<string> = new Set(keywordsWith("startsDeclaration"));

/** Whether a line break stands between the last token and the parser's position. */
export const afterLineBreak = new ContextTracker<boolean>({
  start: false,
  shift(context, term): boolean {
    if (term === terms.lineBreak || term === terms.multilineComment) return true;
    return context && isSingleLineTrivia(term);
  },
  reuse: (): boolean => false,
  strict: false,
});

function isSingleLineTrivia(term: number): boolean {
  return (
    term === terms.spaces ||
    term === terms.LineComment ||
    term === terms.DocComment ||
    term === terms.BlockComment
  );
}

export const layout = new ExternalTokenizer(
  (input, stack) => {
    if (isSpace(input.next)) return;
    if (atStatementEnd(input, stack) && stack.canShift(terms.terminator)) {
      input.acceptToken(terms.terminator);
    } else if (atBodyEnd(input) && stack.canShift(terms.endOfBody)) {
      input.acceptToken(terms.endOfBody);
    }
  },
  { contextual: true },
);

function atStatementEnd(input: InputStream, stack: Stack): boolean {
  const { next } = input;
  if (next === END || next === CLOSING_BRACE || next === SEMICOLON) return true;
  const mayEnd = stack.context === true || (isWordStart(next) && followsClosingBrace(input));
  return mayEnd && !atContinuation(input, stack);
}

function followsClosingBrace(input: InputStream): boolean {
  let offset = -1;
  while (isSpace(input.peek(offset))) offset--;
  return input.peek(offset) === CLOSING_BRACE;
}

function atContinuation(input: InputStream, stack: Stack): boolean {
  if (!isWordStart(input.next)) {
    const character = String.fromCharCode(input.next);
    return CONTINUING_CHARACTERS.includes(character) || hasText(input, 0, "!=");
  }
  const word = nextWord(input);
  if (word === "returns") return stack.canShift(terms.returns);
  return CONTINUING_WORDS.has(word) || endOfPhrase(input, "not", "in") !== undefined;
}

function atBodyEnd(input: InputStream): boolean {
  if (input.next === END || input.next === CLOSING_BRACE) return true;
  if (!isWordStart(input.next)) return false;
  if (DECLARATION_KEYWORDS.has(nextWord(input))) return true;
  const afterWord = skipTrivia(input, skipWord(input, 0));
  const startsField = hasText(input, afterWord, ":") && !hasText(input, afterWord, ":=");
  return (
    startsField ||
    [startsEnum, startsInvariant, startsHandler, startsMarkedRoutine].some((test) => test(input))
  );
}

/** `invariant` is also a good name, but no statement starts with two names on one line. */
function startsInvariant(input: InputStream): boolean {
  if (!hasWord(input, 0, "invariant")) return false;
  const name = nextOnSameLine(input);
  if (name === undefined || !isWordStart(input.peek(name))) return false;
  return !["and", "or", "in", "not"].some((operator) => hasWord(input, name, operator));
}

/** Where the token after the first word starts, unless a line break stands between them. */
function nextOnSameLine(input: InputStream): number | undefined {
  const [end, next] = [skipWord(input, 0), skipTrivia(input, skipWord(input, 0))];
  for (let offset = end; offset < next; offset++)
    if (isLineBreak(input.peek(offset))) return undefined;
  return next;
}

function startsHandler(input: InputStream): boolean {
  return ["create", "receive"].some((word) => endOfPhrase(input, "on", word) !== undefined);
}

/** `payable` and `reentrant` are also good names, so they count only right before a routine. */
function startsMarkedRoutine(input: InputStream): boolean {
  if (!hasWord(input, 0, "payable") && !hasWord(input, 0, "reentrant")) return false;
  const next = nextOnSameLine(input);
  return next !== undefined && ["view", "transaction"].some((word) => hasWord(input, next, word));
}

/** `enum` is also a good name, but no statement starts with two names and a brace. */
function startsEnum(input: InputStream): boolean {
  if (!hasWord(input, 0, "enum")) return false;
  const name = skipTrivia(input, "enum".length);
  return (
    isWordStart(input.peek(name)) && hasText(input, skipTrivia(input, skipWord(input, name)), "{")
  );
}
