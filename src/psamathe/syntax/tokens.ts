// A rough split into tokens, for text that the grammar refuses. It knows other languages' too.
import type { Span } from "../../text/span.ts";
import { RESERVED_WORDS } from "./keywords.ts";

export interface Token extends Span {
  readonly kind: "name" | "keyword" | "number" | "string" | "symbol" | "end";
  readonly text: string;
  readonly startsLine: boolean;
  /** The column of the first token on this token's line, from 0. */
  readonly indent: number;
}

const TOKEN = new RegExp(
  [
    /([\s\u0085\u200b]+|\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$))/u,
    /((?!λ)[\p{L}_][\p{L}\p{M}\p{N}_]*)/u,
    /(\d\w*(?:\.\d\w*)?)/u,
    /("(?:[^"\\\r\n]|\\[^\r\n])*"?)/u,
    /<[-=]>|==>|~~?>|\|->|<-\[|--\[|<-{1,4}|[-–—]{1,4}>|--|\*\*|\.\.|<<|>>|<>|=<|\+\+|&&|\|\||=>|[=!]==|[-+*/%:=!<>]=|[^]/u,
  ]
    .map((part) => part.source)
    .join("|"),
  "gu",
);

/** Leaves out white space and comments. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  let startsLine = true;
  let lineStart = 0;
  let indent = 0;
  for (const match of text.matchAll(TOKEN)) {
    const { 0: written, 1: trivia, index: from } = match;
    if (trivia === undefined) {
      if (startsLine) indent = from - lineStart;
      const to = from + written.length;
      tokens.push({ kind: kindOf(match), text: written, from, to, startsLine, indent });
      startsLine = false;
      continue;
    }
    const lastBreak = Math.max(trivia.lastIndexOf("\n"), trivia.lastIndexOf("\r"));
    if (lastBreak >= 0) {
      startsLine = true;
      lineStart = from + lastBreak + 1;
    }
  }
  return tokens;
}

function kindOf([, , word, number, string]: RegExpExecArray): Token["kind"] {
  if (word !== undefined) return RESERVED_WORDS.has(word) ? "keyword" : "name";
  if (number !== undefined) return "number";
  return string === undefined ? "symbol" : "string";
}

export function isWord(token: Token): boolean {
  return token.kind === "name" || token.kind === "keyword";
}

/** Whether the token is one of some spellings, given with spaces between them. */
export function isOneOf(token: Token | undefined, spellings: string): boolean {
  return (
    token !== undefined && token.kind !== "string" && ` ${spellings} `.includes(` ${token.text} `)
  );
}
