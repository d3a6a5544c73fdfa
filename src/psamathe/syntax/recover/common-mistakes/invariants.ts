// The head of an invariant, written like an assertion or like a view.
import type { Diagnostic } from "../../../../text/diagnostic.ts";
import { spanning } from "../../../../text/span.ts";
import { fix, insert, replace, syntaxError } from "../../syntax-error.ts";
import { isOneOf, isWord } from "../../tokens.ts";
import type { ErrorSite } from "../error-site.ts";
import { fixIfItParses } from "./recogniser.ts";

const FORM = "Write `invariant name := condition`.";

export function invariantHead(site: ErrorSite): Diagnostic | undefined {
  const { first, second, found, unit, before } = site;
  if (!isOneOf(first, "invariant") || second.startsLine) return undefined;
  if (before.some((token) => isOneOf(token, ":="))) return undefined;
  // A reserved word in place of the name is another mistake.
  if (site.index === unit.start + 1 && second.kind !== "name" && isOneOf(site.next, ":="))
    return undefined;
  const isNamed = second.kind === "name";
  if (unit.place === "body" && isNamed) {
    return syntaxError(first, "An invariant is a member of the contract, and no statement.", {
      hint: "Move it out of the routine. To test something at this point, write `only when`.",
    });
  }
  const opener = unit.start + 2;
  const hasList = isNamed && isOneOf(site.at(opener), "(");
  const headEnd = hasList ? (site.closerFor(opener) ?? Infinity) + 1 : opener;
  if (isNamed && site.index !== headEnd) return undefined;
  if (isNamed && isOneOf(found, ": =")) {
    const message = `The condition of an invariant follows \`:=\`, not \`${found.text}\`.`;
    const space = found.from === site.previous.to ? " " : "";
    const mended = fix("Write `:=`", replace(found, `${space}:=`));
    return syntaxError(found, message, { hint: FORM, ...fixIfItParses(site, mended) });
  }
  if (isNamed && isOneOf(found, "returns ->")) {
    const result = spanning(found, site.next);
    return syntaxError(result, "An invariant is always a `bool`, and does not say so.", {
      hint: FORM,
      ...fixIfItParses(
        site,
        fix("Remove it", replace({ from: site.previous.to, to: result.to }, "")),
      ),
    });
  }
  if (isNamed && isOneOf(found, "{")) {
    return syntaxError(found, "An invariant is one condition, and has no block.", {
      hint: `${FORM} Statements can stand in a private view that it calls.`,
    });
  }
  if (isNamed && site.isCutShort) return undefined;
  const isCondition = isWord(second) || (unit.place !== "body" && isOneOf(second, "("));
  if (!isCondition) return undefined;
  const naming = fix(
    "Name it",
    insert(first.to, ` holds :=${second.from === first.to ? " " : ""}`),
  );
  return syntaxError(first, "An invariant has a name, by which a step tells that it is broken.", {
    hint: FORM,
    ...fixIfItParses(site, naming),
  });
}
