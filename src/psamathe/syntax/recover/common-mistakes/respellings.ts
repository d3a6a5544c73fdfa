// Mistakes that one token in place of another fixes. The grammar tells which of them applies.
import type { Diagnostic } from "../../../../text/diagnostic.ts";
import { quoted } from "../../../../text/words.ts";
import type { Respelling } from "../../slips/slip.ts";
import { RESPELLINGS } from "../../slips/table/respellings.ts";
import { replace, syntaxError } from "../../syntax-error.ts";
import { isOneOf, type Token } from "../../tokens.ts";
import type { ErrorSite } from "../error-site.ts";
import type { Recogniser } from "./recogniser.ts";

const IS_AT: Readonly<Record<NonNullable<Respelling["where"]>, (site: ErrorSite) => boolean>> = {
  condition: ({ first }) => isOneOf(first, "if only"),
  betweenTests: ({ before, tokens, index, end }) =>
    startsWithTest(before.toReversed()) && startsWithTest(tokens.slice(index + 1, end)),
  typeHead: ({ first, before }) =>
    first.text === "type" && !before.some(({ text }) => text === "is"),
  braces: ({ unit }) => unit.open.at(-1)?.text === "{",
  lambda: ({ before }) => before.some((token) => isOneOf(token, "\\ λ")),
};

/** Whether the nearest operand is plainly a condition, and so no number with bits. */
function startsWithTest(tokens: readonly Token[]): boolean {
  const signs = "= == != < <= > >= in not ! true false";
  return isOneOf(
    tokens.find((token) => isOneOf(token, `${signs} and or & | { := ,`)),
    signs,
  );
}

export const MISSPELT_TOKENS: readonly Recogniser[] = RESPELLINGS.map(
  (row) => (site) => respell(site, row),
);

function respell(
  site: ErrorSite,
  { written, fix: right, subject, where, isAlwaysWrong }: Respelling,
): Diagnostic | undefined {
  const { found, text } = site;
  if (!isOneOf(found, written) || (where && !IS_AT[where](site)) || site.isCutShort)
    return undefined;
  const space = (offset: number): string =>
    /^[a-z]/.test(right) && /\S/.test(text.charAt(offset)) ? " " : "";
  const occurrences = isAlwaysWrong
    ? site.tokens.slice(site.index, site.end).filter((token) => token.text === found.text)
    : [found];
  const edits = occurrences.map((each) =>
    replace(each, space(each.from - 1) + right + space(each.to)),
  );
  return syntaxError(found, `${subject} ${quoted(right)}, not ${quoted(found.text)}.`, {
    fix: { title: `Write ${quoted(right)}`, edits },
  });
}
