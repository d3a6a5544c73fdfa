import type { Diagnostic } from "../../../../text/diagnostic.ts";
import { closestName } from "../../../../text/suggest.ts";
import { quoted } from "../../../../text/words.ts";
import { hasRole, keywordsWith } from "../../keywords.ts";
import { insert, syntaxError } from "../../syntax-error.ts";
import { isOneOf, isWord, type Token } from "../../tokens.ts";
import type { ErrorSite } from "../error-site.ts";
import { continuesStatement, startsField } from "../token-roles.ts";
import { rewrite } from "./recogniser.ts";

const LEADING_KEYWORDS = keywordsWith("suggestFirst");
const INNER_KEYWORDS = keywordsWith("suggestLater");

export function reservedName(site: ErrorSite): Diagnostic | undefined {
  const index = [site.index, site.index - 1].find((at) => isKeywordBeingDeclared(site, at));
  if (index === undefined) return undefined;
  const word = site.at(index);
  // All its uses are renamed with it, as they are part of the same mistake.
  const uses = site.tokens.filter(
    (token, at) => token.text === word.text && (at === index || isUsedAsName(site, at)),
  );
  const suffix = site.tokens.some(({ text }) => text === `${word.text}_`) ? "Value" : "_";
  return syntaxError(word, `${quoted(word.text)} is a keyword, so it cannot be a name.`, {
    fix: {
      title: `Rename it to ${quoted(word.text + suffix)}`,
      edits: uses.map((use) => insert(use.to, suffix)),
    },
  });
}

function precedesName(token: Token): boolean {
  return token.text === "." || hasRole(token, "declaresName");
}

function isKeywordBeingDeclared(site: ErrorSite, index: number): boolean {
  const token = site.at(index);
  if (token.kind !== "keyword" || index < site.unit.start || index >= site.end) return false;
  if (precedesName(site.at(index - 1)) && !token.startsLine) return true;
  return startsField(site.tokens, index) && !isOneOf(token, "true false");
}

function isUsedAsName(site: ErrorSite, index: number): boolean {
  const [previous, token, next] = [site.at(index - 1), site.at(index), site.at(index + 1)];
  if (precedesName(previous) || isOneOf(next, ":= --> --[ <-- <-[")) {
    return !hasRole(token, "value");
  }
  if (hasRole(token, "value")) return false;
  if (hasRole(token, "alone")) {
    return previous.kind === "symbol" && !token.startsLine && !isOneOf(previous, "{ } ) ] ; :");
  }
  if (next.startsLine) return !isOneOf(token, "and or in");
  if (isWord(next)) return continuesStatement(next);
  if (isOneOf(next, "( [")) return next.from === token.to && !isOneOf(token, "if not and or in");
  return next.kind === "symbol" && !isOneOf(next, "{ ! \\ λ");
}

export function unusualName({ found }: ErrorSite): Diagnostic | undefined {
  if (found.kind !== "name" || /^\w+$/.test(found.text)) return undefined;
  return syntaxError(found, `${quoted(found.text)} cannot be a name.`, {
    hint: "A name holds only English letters, digits and `_`. Strings and comments may hold any.",
  });
}

/** A misspelt keyword is read as a name, so the parser may get stuck a word or two after it. */
export function misspeltKeyword(site: ErrorSite): Diagnostic | undefined {
  const { index, unit } = site;
  for (const at of new Set([unit.start, index - 1, index, index - 2])) {
    const token = site.at(at);
    if (at < unit.start || at < index - 2 || at >= site.end || token.kind !== "name") continue;
    const keyword = closestName(token.text, at === unit.start ? LEADING_KEYWORDS : INNER_KEYWORDS);
    if (keyword === undefined || INNER_KEYWORDS.includes(token.text)) continue;
    const correction = rewrite(token, keyword);
    if (!site.isFixedBy(correction.edits)) continue;
    const message = `${quoted(token.text)} is not a keyword. Did you mean ${quoted(keyword)}?`;
    return syntaxError(token, message, { fix: correction });
  }
  return undefined;
}
