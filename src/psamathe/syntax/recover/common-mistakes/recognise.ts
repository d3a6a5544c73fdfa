import type { ErrorSite } from "../error-site.ts";
import { ARROW_MISTAKES } from "./arrows.ts";
import { BRACE_MISTAKES } from "./braces.ts";
import { BRACKET_MISTAKES } from "./brackets.ts";
import { DECLARATION_MISTAKES, resultAfterColon } from "./declarations.ts";
import { enumCases } from "./enums.ts";
import { EXPRESSION_MISTAKES } from "./expressions.ts";
import { invariantHead } from "./invariants.ts";
import { misspeltKeyword, reservedName, unusualName } from "./names.ts";
import type { Mistake, Recogniser } from "./recogniser.ts";
import { MISSPELT_TOKENS } from "./respellings.ts";
import { foreignConstruct, foreignOperator, foreignPhrase } from "./slips.ts";
import { SOLIDITY_MISTAKES } from "./solidity-declarations.ts";
import { STATEMENT_MISTAKES } from "./statements.ts";

/** Mistakes that need more evidence come before those that would also match their text. */
const MISTAKES: readonly Recogniser[] = [
  ...BRACE_MISTAKES,
  invariantHead,
  unusualName,
  reservedName,
  foreignConstruct,
  foreignPhrase,
  enumCases,
  resultAfterColon,
  misspeltKeyword,
  ...STATEMENT_MISTAKES,
  ...SOLIDITY_MISTAKES,
  ...ARROW_MISTAKES,
  ...MISSPELT_TOKENS,
  foreignOperator,
  ...EXPRESSION_MISTAKES,
  ...BRACKET_MISTAKES,
  ...DECLARATION_MISTAKES,
];

/** The first mistake that explains the error. One whose fix does not help was a wrong guess. */
export function recogniseMistake(site: ErrorSite): Mistake | undefined {
  for (const recognise of MISTAKES) {
    const error = recognise(site);
    if (error && (!error.fix || site.isFixedBy(error.fix.edits))) return error;
  }
  return undefined;
}
