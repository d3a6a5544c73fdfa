// The parser notices a missing or extra brace far from the mistake. Indentation shows where it is.
import type { Diagnostic } from "../../../../text/diagnostic.ts";
import { quoted } from "../../../../text/words.ts";
import { fix, insert, replace, syntaxError } from "../../syntax-error.ts";
import { isOneOf, isWord, type Token } from "../../tokens.ts";
import { lineAround } from "../line-around.ts";
import type { ErrorSite } from "../error-site.ts";
import {
  braceSurplus,
  continuesStatement,
  mayEndStatement,
  startsWithDeclarationKeyword,
} from "../token-roles.ts";
import type { Recogniser } from "./recogniser.ts";

export const BRACE_MISTAKES: readonly Recogniser[] = [missingOpener, missingCloser, extraCloser];

interface OpenBrace {
  readonly brace: Token;
  /** Of the line on which its statement or declaration starts. */
  readonly indent: number;
  /** Whether what it holds is indented at all, or stands on its line. */
  readonly isLaidOut: boolean;
}

/** The first line up to the error that `isOdd` for the brace around it. */
function findLine(
  site: ErrorSite,
  isOdd: (token: Token, around: OpenBrace) => boolean,
): { readonly index: number; readonly around: OpenBrace } | undefined {
  const open: OpenBrace[] = [];
  let indent = 0;
  for (const [index, token] of site.tokens.slice(0, site.index + 1).entries()) {
    const around = open.at(-1);
    if (token.startsLine && around && isOdd(token, around)) return { index, around };
    const previous = site.at(index - 1);
    const isFresh = index === 0 || mayEndStatement(previous) || isOneOf(previous, "{ : ;");
    if (token.startsLine && isFresh && !continuesStatement(token)) indent = token.indent;
    if (token.text === "}") indent = open.pop()?.indent ?? indent;
    if (token.text !== "{") continue;
    const inside = site.at(index + 1);
    open.push({ brace: token, indent, isLaidOut: !inside.startsLine || inside.indent > indent });
  }
  return undefined;
}

function missingOpener(site: ErrorSite): Diagnostic | undefined {
  const { previous, found, unit } = site;
  if (site.isAtStart || unit.open.length > 0 || !isWord(found)) return undefined;
  if (braceSurplus(site.tokens) >= 0 || !site.accepts("{") || site.accepts("x")) return undefined;
  return syntaxError(previous, `Expected \`{\` after ${quoted(previous.text)}.`, {
    fix: fix("Add `{`", insert(previous.to, " {")),
  });
}

function missingCloser(site: ErrorSite): Diagnostic | undefined {
  const { unit, tokens, found } = site;
  if (!site.isAtStart || !unit.brace || braceSurplus(tokens) <= 0) return undefined;
  const outdented = findLine(site, ({ text, indent }, around) =>
    text === "}" ? indent < around.indent : around.isLaidOut && indent <= around.indent,
  );
  const mustBeClosed =
    found.kind === "end" ||
    (unit.place === "body" && startsWithDeclarationKeyword(tokens, site.index));
  if (!outdented && !mustBeClosed) return undefined;
  const brace = outdented?.around.brace ?? unit.brace;
  const last = site.at((outdented?.index ?? site.index) - 1);
  return syntaxError(brace, "This `{` is never closed.", {
    ...(last !== brace && { related: [{ span: last, message: "expected `}` after this" }] }),
    fix: fix("Add `}`", insert(endOfLine(site.text, last.to), closingText(site.text, brace, last))),
  });
}

/** After a `//` comment, if one follows. */
export function endOfLine(text: string, offset: number): number {
  const comment = /[ \t]*\/\/[^\r\n]*/y;
  comment.lastIndex = offset;
  return comment.test(text) ? comment.lastIndex : offset;
}

function closingText(text: string, brace: Token, last: Token): string {
  const isOneLine = !/[\r\n]/.test(text.slice(brace.from, last.to));
  if (isOneLine && endOfLine(text, last.to) === last.to) return " }";
  const margin = /^[ \t]*/.exec(text.slice(lineAround(text, brace.from).from))?.[0] ?? "";
  return `\n${margin}}`;
}

function extraCloser(site: ErrorSite): Diagnostic | undefined {
  if (!site.isAtStart || braceSurplus(site.tokens) >= 0) return undefined;
  const early = findLine(
    site,
    ({ text, indent }, around) => text === "}" && indent > around.indent,
  );
  if (!early && site.found.text !== "}") return undefined;
  const brace = site.at(early?.index ?? site.index);
  return syntaxError(brace, "This `}` is one too many.", {
    ...(early && { related: [{ span: early.around.brace, message: "it closes this too early" }] }),
    fix: fix("Remove it", replace(brace, "")),
  });
}
