// The cases of an enum as other languages write them.
import type { Diagnostic } from "../../../../text/diagnostic.ts";
import { spanning } from "../../../../text/span.ts";
import { quoted } from "../../../../text/words.ts";
import { insert, replace, syntaxError } from "../../syntax-error.ts";
import { isOneOf } from "../../tokens.ts";
import type { ErrorSite } from "../error-site.ts";
import { startsWithName } from "../token-roles.ts";

export function enumCases(site: ErrorSite): Diagnostic | undefined {
  const { tokens, unit, found, previous } = site;
  const opener = unit.start + 2;
  const closer = site.closerFor(opener);
  if (!startsWithName(tokens, unit.start, "enum") || site.at(opener).text !== "{") return undefined;
  if (closer === undefined || site.index > closer) return undefined;

  if (found.text === "}" && previous.text === "{") {
    return syntaxError(spanning(previous, found), "An enum has at least one case.", {
      hint: `Name them, as in ${quoted(`enum ${site.second.text} { Open, Closed }`)}. The first is the default.`,
    });
  }
  if (isOneOf(found, "= := : (")) {
    return syntaxError(found, "A case has only a name.", {
      hint: `The cases count from 0: ${quoted(`nat(${site.second.text}.${previous.text})`)} gives the number of this one.`,
    });
  }

  const cases = tokens.slice(opener + 1, closer);
  if (!cases.every((token) => token.kind === "name" || isOneOf(token, ", ; |"))) return undefined;
  const edits = cases.flatMap((token, at) => {
    if (isOneOf(token, "; |"))
      return [replace({ from: cases[at - 1]?.to ?? token.from, to: token.to }, ",")];
    return token.kind === "name" && cases[at + 1]?.kind === "name" ? [insert(token.to, ",")] : [];
  });
  if (edits.length === 0) return undefined;
  return syntaxError(found, "The cases of an enum have `,` between them.", {
    fix: { title: "Write `,`", edits },
  });
}
