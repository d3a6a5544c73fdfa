// Reading ahead of the parser without moving it. Offsets count from the parser's position.
import type { InputStream } from "@lezer/lr";
import { KEYWORDS } from "./keywords.ts";

export const END = -1;

const LONGEST_KEYWORD = Math.max(...[...KEYWORDS.keys()].map((word) => word.length));
const UNUSUAL_SPACE = /[\u0085\u00a0\u1680\u2000-\u200b\u2028\u2029\u202f\u205f\u3000\ufeff]/;

export function isSpace(code: number): boolean {
  if (code < 128) return code === 32 || (code >= 9 && code <= 13);
  return UNUSUAL_SPACE.test(String.fromCharCode(code));
}

export function isLineBreak(code: number): boolean {
  return code === 10 || code === 13;
}

export function isWordStart(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;
}

export function isWordPart(code: number): boolean {
  return isWordStart(code) || (code >= 48 && code <= 57);
}

export function hasText(input: InputStream, offset: number, text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    if (input.peek(offset + index) !== text.charCodeAt(index)) return false;
  }
  return true;
}

export function hasWord(input: InputStream, offset: number, word: string): boolean {
  return hasText(input, offset, word) && !isWordPart(input.peek(offset + word.length));
}

/** Where `first second` ends, if those two words come next. */
export function endOfPhrase(input: InputStream, first: string, second: string): number | undefined {
  if (!hasWord(input, 0, first)) return undefined;
  const offset = skipTrivia(input, first.length);
  return hasWord(input, offset, second) ? offset + second.length : undefined;
}

export function skipWord(input: InputStream, offset: number): number {
  while (isWordPart(input.peek(offset))) offset++;
  return offset;
}

/** The next word, or enough of it to tell it from every keyword. */
export function nextWord(input: InputStream): string {
  let word = "";
  while (word.length <= LONGEST_KEYWORD && isWordPart(input.peek(word.length))) {
    word += String.fromCharCode(input.peek(word.length));
  }
  return word;
}

/** Skips white space and comments. */
export function skipTrivia(input: InputStream, offset: number): number {
  for (;;) {
    if (isSpace(input.peek(offset))) {
      offset++;
    } else if (hasText(input, offset, "//")) {
      while (input.peek(offset) !== END && !isLineBreak(input.peek(offset))) offset++;
    } else if (hasText(input, offset, "/*")) {
      offset += 2;
      while (input.peek(offset) !== END && !hasText(input, offset, "*/")) offset++;
      offset += 2;
    } else {
      return offset;
    }
  }
}
