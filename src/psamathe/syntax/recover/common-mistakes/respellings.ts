// Mistakes that one token in place of another fixes. The grammar tells which of them applies.
import type { Diagnostic } from "../../../../text/diagnostic.ts";
import { quoted } from "../../../../text/words.ts";
import { replace, syntaxError } from "../../syntax-error.ts";
import { isOneOf } from "../../tokens.ts";
import type { ErrorSite } from "../error-site.ts";
import type { Recogniser } from "./recogniser.ts";

interface Respelling {
  /** The wrong spellings, with spaces between them. */
  readonly wrong: string;
  readonly right: string;
  /** What `right` is for; it starts the message. */
  readonly subject: string;
  readonly where?: (site: ErrorSite) => boolean;
}

const isInBraces = (site: ErrorSite): boolean => site.unit.open.at(-1)?.text === "{";
const isAfterTypeName = ({ first, before }: ErrorSite): boolean =>
  first.text === "type" && !before.some(({ text }) => text === "is");
const isCondition = (site: ErrorSite): boolean => isOneOf(site.first, "if only");

/** These have no other meaning, so one fix fixes them all through the statement. */
const ALWAYS_WRONG = "&& || === !==";

const TABLE: readonly Respelling[] = [
  { wrong: "&& &", right: "and", subject: "The operator is" },
  { wrong: "|| |", right: "or", subject: "The operator is" },
  { wrong: "===", right: "=", subject: "Equality is written" },
  { wrong: "is :=", right: "=", subject: "A comparison is written", where: isCondition },
  { wrong: "!== /= <>", right: "!=", subject: "Inequality is written" },
  { wrong: "=>", right: ">=", subject: "The operator is", where: isCondition },
  { wrong: "=<", right: "<=", subject: "The operator is" },
  { wrong: "mod", right: "%", subject: "The remainder is written" },
  { wrong: "× ·", right: "*", subject: "Multiplication is written" },
  { wrong: "÷", right: "/", subject: "Division is written" },
  { wrong: "– — −", right: "-", subject: "Subtraction is written" },
  { wrong: "except", right: "catch", subject: "A failure is handled with" },
  { wrong: "where with if when suchthat st |", right: "such that", subject: "A filter says" },
  { wrong: "= := :", right: "is", subject: "A type is defined with", where: isAfterTypeName },
  { wrong: "= ==", right: ":=", subject: "A value is given with" },
  { wrong: "-> --> → : , to <=>", right: "=>", subject: "A map's arrow is" },
  { wrong: "=> -> <-> ==>", right: "<=>", subject: "A linking's arrow is" },
  { wrong: "return => -->", right: "returns", subject: "A result is declared with" },
  { wrong: ":= -> =>", right: "|->", subject: "A record's field is given with", where: isInBraces },
  { wrong: "=> ->", right: ".", subject: "A lambda's body starts after", where: isInLambda },
];

function isInLambda(site: ErrorSite): boolean {
  return site.before.some((token) => isOneOf(token, "\\ λ"));
}

export const RESPELLINGS: readonly Recogniser[] = TABLE.map((row) => (site) => respell(site, row));

function respell(
  site: ErrorSite,
  { wrong, right, subject, where }: Respelling,
): Diagnostic | undefined {
  const { found, text } = site;
  if (!isOneOf(found, wrong) || where?.(site) === false || site.isCutShort) return undefined;
  const space = (offset: number): string =>
    /^[a-z]/.test(right) && /\S/.test(text.charAt(offset)) ? " " : "";
  const occurrences = isOneOf(found, ALWAYS_WRONG)
    ? site.tokens.slice(site.index, site.end).filter((token) => token.text === found.text)
    : [found];
  const edits = occurrences.map((each) =>
    replace(each, space(each.from - 1) + right + space(each.to)),
  );
  return syntaxError(found, `${subject} ${quoted(right)}, not ${quoted(found.text)}.`, {
    fix: { title: `Write ${quoted(right)}`, edits },
  });
}
