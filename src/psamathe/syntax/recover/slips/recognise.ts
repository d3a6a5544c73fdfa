import type { Diagnostic } from "../../../../text/diagnostic.ts";
import type { Site } from "../site.ts";
import { ARROW_SLIPS } from "./arrows.ts";
import { BRACE_SLIPS } from "./braces.ts";
import { BRACKET_SLIPS } from "./brackets.ts";
import { DECLARATION_SLIPS } from "./declarations.ts";
import { EXPRESSION_SLIPS } from "./expressions.ts";
import { foreignConstruct } from "./foreign-constructs.ts";
import { misspeltKeyword, reservedName, unusualName } from "./names.ts";
import { RESPELLINGS } from "./respellings.ts";
import type { Slip } from "./slip.ts";
import { SOLIDITY_SLIPS } from "./solidity-declarations.ts";
import { STATEMENT_SLIPS } from "./statements.ts";

/** Slips that need more evidence come before those that would also match their text. */
const SLIPS: readonly Slip[] = [
  ...BRACE_SLIPS,
  unusualName,
  reservedName,
  foreignConstruct,
  misspeltKeyword,
  ...STATEMENT_SLIPS,
  ...SOLIDITY_SLIPS,
  ...ARROW_SLIPS,
  ...RESPELLINGS,
  ...EXPRESSION_SLIPS,
  ...BRACKET_SLIPS,
  ...DECLARATION_SLIPS,
];

/** The first slip that explains the error. One whose fix does not help was a wrong guess. */
export function recogniseSlip(site: Site): Diagnostic | undefined {
  for (const slip of SLIPS) {
    const error = slip(site);
    if (error && (!error.fix || site.isMendedBy(error.fix.edits))) return error;
  }
  return undefined;
}
