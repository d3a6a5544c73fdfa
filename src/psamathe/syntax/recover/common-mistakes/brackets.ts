// Brackets and commas inside one statement or declaration.
import type { Diagnostic } from "../../../../text/diagnostic.ts";
import { quoted } from "../../../../text/words.ts";
import { fix, insert, replace, syntaxError } from "../../syntax-error.ts";
import { isOneOf, type Token } from "../../tokens.ts";
import type { ErrorSite } from "../error-site.ts";
import { closerOf, isCloser } from "../token-roles.ts";
import { fixIfItParses, rewrite, type Recogniser } from "./recogniser.ts";

export const BRACKET_MISTAKES: readonly Recogniser[] = [
  wrongCloser,
  unclosed,
  strayCloser,
  missingComma,
];

function wrongCloser(site: ErrorSite): Diagnostic | undefined {
  const { found } = site;
  const opener = site.unit.open.at(-1);
  const closer = opener && closerOf(opener);
  if (!closer || !isCloser(found) || found.text === closer || found.startsLine) return undefined;
  const unit = site.tokens.slice(site.unit.start, site.end);
  const isBalanced = unit.filter(closerOf).length === unit.filter(isCloser).length;
  if (!isBalanced && (found.text !== "}" || site.unit.brace?.indent === found.indent)) {
    return undefined;
  }
  return syntaxError(found, `Expected ${quoted(closer)}, found ${quoted(found.text)}.`, {
    related: [{ span: opener, message: "to close this" }],
    fix: rewrite(found, closer),
  });
}

function unclosed(site: ErrorSite): Diagnostic | undefined {
  const { previous } = site;
  const opener = site.unit.open.at(-1);
  const closer = opener && closerOf(opener);
  if (!closer || !lacksCloser(site, closer)) return undefined;
  const ending = opener.text === "--[" ? "]->" : opener.text === "<-[" ? "]--" : closer;
  const added = closer === "}" || ending !== closer ? ` ${ending}` : ending;
  const withFix = fixIfItParses(site, fix(`Add ${quoted(ending)}`, insert(previous.to, added)));
  if (!withFix.fix && !(site.isCutShort && site.index === site.end)) return undefined;
  const message = `This ${quoted(opener.text)} is never closed.`;
  // In `f(g(a, b)` either bracket may be the one that lacks its partner.
  const inside = site.before.filter((token) => token.from > opener.from);
  if (inside.some((token) => token.text === closer)) {
    return syntaxError(opener, message, { label: `a ${quoted(closer)} is missing after this` });
  }
  const related = [{ span: previous, message: `expected ${quoted(ending)} after this` }];
  return syntaxError(opener, message, {
    ...(previous !== opener && site.accepts(closer) && { related }),
    ...withFix,
  });
}

function lacksCloser(site: ErrorSite, closer: string): boolean {
  const unit = site.tokens.slice(site.unit.start, site.end);
  const count = (matches: (token: Token) => boolean): number => unit.filter(matches).length;
  return count((token) => closerOf(token) === closer) > count((token) => token.text === closer);
}

function strayCloser({ found, unit }: ErrorSite): Diagnostic | undefined {
  if (!isOneOf(found, ") ]") || unit.open.some((opener) => closerOf(opener) === found.text)) {
    return undefined;
  }
  return syntaxError(found, `This ${quoted(found.text)} has nothing to close.`, {
    fix: fix("Remove it", replace(found, "")),
  });
}

function missingComma(site: ErrorSite): Diagnostic | undefined {
  const { found, previous } = site;
  if (site.unit.open.length === 0) return undefined;
  if (found.text === ";") {
    const message = "Expected `,`, found `;`.";
    return syntaxError(found, message, { fix: rewrite(found, ",") });
  }
  if (found.kind === "symbol" || found.kind === "end") return undefined;
  return syntaxError(found, `Expected \`,\` before ${quoted(found.text)}.`, {
    fix: fix("Add `,`", insert(previous.to, ",")),
  });
}
