// One quick pass before the parser, for what would mislead it: quotes and comments that are not
// closed properly, and brackets so deep that parsing them is wasted work.
import type { Diagnostic, TextEdit } from "../../../text/diagnostic.ts";
import { MAX_NESTING } from "../../../text/limits.ts";
import type { Span } from "../../../text/span.ts";
import { tooDeep } from "../limits.ts";
import { INTERPOLATION } from "../slips/table/phrases.ts";
import { fix, insert, replace, syntaxError } from "../syntax-error.ts";
import { lineAround } from "./line-around.ts";

export interface Repair {
  readonly diagnostic: Diagnostic;
  readonly edits: readonly TextEdit[];
  /** Where the edits are a guess, so that further errors there may be caused by them. */
  readonly guessedSpan?: Span;
}

const BRACKET_QUOTE_OR_COMMENT =
  /[()[\]{}]|(?:\/\/|#)[^\r\n]*|\/\*[^]*?(?:\*\/|$)|"""[^]*?"""|\bf'[^'\r\n]*'|"(?:[^"\\\r\n]|\\[^\r\n])*("?)|[“”„][^“”„"\r\n]*[“”"]|[‘’'][^‘’'\r\n]*[‘’']|`[^`\r\n]*`/g;

/** Throws `LimitExceeded` for brackets that are too deep. */
export function prescan(text: string): Repair[] {
  const repairs: Repair[] = [];
  const hashes: Span[] = [];
  let depth = 0;
  for (const { 0: written, 1: closingQuote, index: from } of text.matchAll(
    BRACKET_QUOTE_OR_COMMENT,
  )) {
    if ("([{".includes(written)) {
      if (++depth > MAX_NESTING) throw tooDeep(from);
    } else if (")]}".includes(written)) {
      depth = Math.max(0, depth - 1);
    } else if (written.startsWith("#")) {
      hashes.push({ from, to: from + 1 });
    } else if (written.startsWith("/")) {
      const isOpen = written.startsWith("/*") && !written.slice(2).endsWith("*/");
      if (isOpen) repairs.push(unclosedComment(written, from));
    } else if (written.startsWith('"""')) {
      repairs.push(tripleQuotes(written, from, text));
    } else if (closingQuote === undefined) {
      repairs.push(wrongQuotes(written, from));
    } else if (closingQuote === "") {
      repairs.push(unclosedString(written, from, text));
      depth = Math.max(0, depth - closersAtEnd(written).replace(/[^)\]}]/g, "").length);
    }
  }
  return [...hashComments(hashes), ...repairs];
}

/** All `#` comments of a file get one error. */
function hashComments(hashes: readonly Span[]): Repair[] {
  const [first] = hashes;
  if (!first) return [];
  const edits = hashes.map((hash) => replace(hash, "//"));
  const diagnostic = syntaxError(first, "A comment starts with `//`, not `#`.", {
    fix: { title: "Write `//`", edits },
  });
  return [{ diagnostic, edits }];
}

function unclosedComment(written: string, from: number): Repair {
  const opener = { from, to: from + "/*".length };
  return {
    diagnostic: syntaxError(opener, "This comment is never closed.", { hint: "End it with `*/`." }),
    // Most likely the comment was meant to end with its line.
    edits: [insert(from + written.search(/[\r\n]|$/), " */")],
    guessedSpan: { from: 0, to: from + written.length },
  };
}

/** On lines of its own, it is a comment as Python writes one. */
function tripleQuotes(written: string, from: number, text: string): Repair {
  const span = { from, to: from + written.length };
  const opener = { from, to: from + 3 };
  const isAlone = /(?:^|\n)[ \t]*$/.test(text.slice(Math.max(0, from - 80), from));
  if (!isAlone || written.includes("*/")) {
    const hint = "Write a line break in a string as `\\n`.";
    const diagnostic = syntaxError(opener, 'A string has one `"` at each end.', { hint });
    return { diagnostic, edits: [replace(span, '""')] };
  }
  const edits = [replace(opener, "/* "), replace({ from: span.to - 3, to: span.to }, " */")];
  const diagnostic = syntaxError(opener, "A comment stands between `/*` and `*/`, or after `//`.", {
    fix: { title: "Write `/* */`", edits },
  });
  return { diagnostic, edits };
}

function wrongQuotes(written: string, from: number): Repair {
  const span = { from, to: from + written.length };
  const content = written
    .slice(1, -1)
    .replace(/\\[^]|["\\]/g, (part) => (part.length > 1 ? part : `\\${part}`));
  const edit = replace(span, `"${content}"`);
  if (written.startsWith("f") || (written.startsWith("`") && written.includes("${"))) {
    const { message, advice } = INTERPOLATION;
    return { diagnostic: syntaxError(span, message, { hint: advice }), edits: [edit] };
  }
  const isCurly = /[“”„‘’]/.test(written.charAt(0) + written.slice(-1));
  const diagnostic = syntaxError(span, 'A string stands in straight double quotes: `"`.', {
    ...(isCurly && { hint: "Word processors and PDF files turn them into curly ones." }),
    fix: fix("Use straight double quotes", edit),
  });
  return { diagnostic, edits: [edit] };
}

function unclosedString(written: string, from: number, text: string): Repair {
  const curly = written.search(/[“”]/);
  if (curly > 0) return wrongQuotes(written.slice(0, curly + 1), from);
  const lineEnd = from + written.length;
  const end = lineEnd - closersAtEnd(written).length;
  // The space keeps a backslash before it from escaping the quote.
  const quote = text[end - 1] === "\\" ? ' "' : '"';
  return {
    diagnostic: syntaxError({ from, to: end }, "This string is never closed.", {
      hint: 'End it with `"` on the same line. Write a line break in a string as `\\n`.',
    }),
    edits: [insert(end, quote)],
    guessedSpan: lineAround(text, from),
  };
}

/** The punctuation at the end of the line, which was hardly meant to be in the string. */
function closersAtEnd(written: string): string {
  let start = written.length;
  while (/[)\]{};\s]/.test(written.charAt(start - 1))) start--;
  return written.slice(start);
}
