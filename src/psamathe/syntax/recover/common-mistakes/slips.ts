// Looks the text around the error up in the table of slips.
import { findSlip } from "../../slips/find.ts";
import type { Run } from "../../slips/pattern.ts";
import type { Sort, SyntaxSlip } from "../../slips/slip.ts";
import { CONSTRUCTS } from "../../slips/table/constructs.ts";
import { OPERATORS, PHRASES } from "../../slips/table/phrases.ts";
import { syntaxError } from "../../syntax-error.ts";
import { declaredSorts } from "../declared-sorts.ts";
import type { ErrorSite } from "../error-site.ts";
import { fixIfItParses } from "./recogniser.ts";
import type { Mistake } from "./recogniser.ts";

/** How many tokens before the error a phrase may start. */
const REACH = 40;

export function foreignConstruct(site: ErrorSite): Mistake | undefined {
  const { start } = site.unit;
  return lookUp(site, CONSTRUCTS, { start, end: start + 1 });
}

export function foreignPhrase(site: ErrorSite): Mistake | undefined {
  const { unit, index } = site;

  return lookUp(
    site,
    PHRASES,
    { start: Math.max(unit.start, index - REACH), end: index + 1 },
    index,
  );
}

export function foreignOperator(site: ErrorSite): Mistake | undefined {
  const { index } = site;
  const mistake = lookUp(site, OPERATORS, { start: index, end: index + 1 });
  return mistake && site.accepts("+") ? mistake : undefined;
}

function lookUp(
  site: ErrorSite,
  rows: readonly SyntaxSlip[],
  starts: Run,
  anchor?: number,
): Mistake | undefined {
  const { text, tokens, end } = site;
  const sortsOf = (it: Run): Sort[] => declaredSorts(tokens, it);
  const found = findSlip(rows, { text, tokens, end, starts, anchor, sortsOf });
  if (!found) return undefined;
  const { slip, span, hint, movesText } = found;
  const error = syntaxError(span, slip.message, {
    ...(hint && { hint }),
    ...fixIfItParses(site, found.fix),
  });
  return { ...error, skipsUnit: movesText };
}
