// Parts that are missing from a declaration, or that it cannot have.
import type { Diagnostic } from "../../../../text/diagnostic.ts";
import { quoted } from "../../../../text/words.ts";
import { hasRole } from "../../keywords.ts";
import { NO_MODIFIERS } from "../../slips/table/constructs.ts";
import { respeltType } from "../../slips/table/types.ts";
import { fix, insert, replace, syntaxError } from "../../syntax-error.ts";
import { isOneOf, isWord } from "../../tokens.ts";
import type { ErrorSite } from "../error-site.ts";
import { startsField, startsRoutine, startsWithName } from "../token-roles.ts";
import type { Recogniser } from "./recogniser.ts";
import { isBuiltInType } from "./solidity-spelling.ts";

export const DECLARATION_MISTAKES: readonly Recogniser[] = [
  inheritance,
  typeWithoutIs,
  genericRoutine,
  routineWithoutParameters,
  routineWithoutKeyword,
  parameterWithoutType,
  viewWithoutResult,
  bodyWithoutColon,
  expressionBody,
  fieldWithValue,
  constantWithoutType,
  modifierAfterHead,
  statementInContract,
];

function isRoutine({ tokens, unit }: ErrorSite): boolean {
  return startsRoutine(tokens, unit.start);
}

function isView({ first, second }: ErrorSite): boolean {
  return first.text === "view" || second.text === "view";
}

function inheritance({ first, found }: ErrorSite): Diagnostic | undefined {
  if (!isOneOf(first, "contract interface") || !isOneOf(found, "is extends implements"))
    return undefined;
  return syntaxError(found, "There is no inheritance.", {
    hint: "A contract lists all its members itself. Code to share is a `transformer` at the top of the file.",
  });
}

function typeWithoutIs({ first, before, found, previous }: ErrorSite): Diagnostic | undefined {
  if (first.text !== "type" || found.startsLine) return undefined;
  if (before.some(({ text }) => text === "is")) return undefined;
  return syntaxError(found, `Expected \`is\`, found ${quoted(found.text)}.`, {
    fix: fix("Add `is`", insert(previous.to, " is")),
  });
}

function genericRoutine({ found, before }: ErrorSite): Diagnostic | undefined {
  if (
    found.text !== "[" ||
    !/^(private )?(transaction|view) \w+$/.test(before.map(({ text }) => text).join(" "))
  )
    return undefined;
  return syntaxError(found, "Only types and transformers take type parameters.", {
    hint: "Put the generic part in a `transformer`, and call that from here.",
  });
}

function routineWithoutParameters(site: ErrorSite): Diagnostic | undefined {
  const { previous } = site;
  if (!isRoutine(site) || site.before.some(({ text }) => text === "(")) return undefined;
  return syntaxError(previous, "A routine needs `()`, also when it has no parameters.", {
    fix: fix("Add `()`", insert(previous.to, "()")),
  });
}

function routineWithoutKeyword(site: ErrorSite): Diagnostic | undefined {
  const { first, second, unit } = site;
  if (unit.place !== "contract" || first.kind !== "name" || second.text !== "(") return undefined;
  const closer = site.closerFor(unit.start + 1);
  if (closer === undefined || !isOneOf(site.at(closer + 1), ": { returns ->")) return undefined;
  return syntaxError(first, "A routine starts with `transaction`, `view` or `on create`.", {
    hint: `Write ${quoted(`transaction ${first.text}(…)`)}, or \`view\` if it only reads.`,
  });
}

function parameterWithoutType(site: ErrorSite): Diagnostic | undefined {
  const { found, previous, first, unit, index } = site;
  const hasParameters = isRoutine(site) || first.text === "event";
  const isInList = unit.open.length === 1 && isOneOf(site.at(index - 2), "( ,");
  if (!hasParameters || !isInList || !isOneOf(found, ", )") || previous.kind !== "name")
    return undefined;
  return syntaxError(previous, `The parameter ${quoted(previous.text)} needs a type.`, {
    hint: `Write it after a colon, as in ${quoted(`${previous.text} : nat`)}.`,
  });
}

/** `view size() : nat`. In a transaction the colon starts a body, so the parser gets stuck later. */
export function resultAfterColon(site: ErrorSite): Diagnostic | undefined {
  const at = [site.index, site.unit.start - 1, site.unit.start - 3].find(
    (index) => site.at(index).text === ":" && site.at(index - 1).text === ")",
  );
  if (at === undefined) return undefined;
  const [colon, word, after] = [site.at(at), site.at(at + 1), site.at(at + 2)];
  const isType =
    isBuiltInType(respeltType(word.text)) || hasRole(word, "typeForm") || /^[A-Z]/.test(word.text);
  const endsHead = after.startsLine || isOneOf(after, "{ } := :") || hasRole(word, "typeForm");
  const head = site.tokens.findLastIndex(
    (token, index) => index < at && hasRole(token, "startsRoutine"),
  );
  if (!isType || !endsHead || word.startsLine || site.closerFor(head + 2) !== at - 1)
    return undefined;
  return syntaxError(colon, "A result is declared with `returns`, not `:`.", {
    fix: fix("Write `returns`", replace({ from: site.at(at - 1).to, to: word.from }, " returns ")),
  });
}

function viewWithoutResult(site: ErrorSite): Diagnostic | undefined {
  const { previous } = site;
  if (!isView(site) || previous.text !== ")" || !site.accepts("returns")) return undefined;
  return syntaxError(previous, "A view says what it returns.", {
    label: "expected `returns` and a type after this",
    hint: "Write, for example, `view size() returns nat := total xs`.",
  });
}

function bodyWithoutColon(site: ErrorSite): Diagnostic | undefined {
  const { found, previous, first, unit } = site;
  const isIndented = found.startsLine && found.indent > first.indent;
  if (!isRoutine(site) || unit.place !== "contract" || !isIndented) return undefined;
  return syntaxError(previous, "Expected `:` or `{` before the routine's body.", {
    label: "expected `:` after this",
    fix: fix("Add `:`", insert(previous.to, ":")),
  });
}

function expressionBody(site: ErrorSite): Diagnostic | undefined {
  const { found } = site;
  if (!isRoutine(site) || isView(site) || found.text !== ":=" || !site.accepts("{"))
    return undefined;
  return syntaxError(found, "Only a view has `:=` for a body.", {
    hint: "Write `{ return … }`.",
  });
}

function fieldWithValue(site: ErrorSite): Diagnostic | undefined {
  const { found, first, unit } = site;
  const isField = unit.place === "contract" && startsField(site.tokens, unit.start);
  if (!isField || !isOneOf(found, ":= =") || !site.accepts(";")) return undefined;
  return syntaxError(found, "A field has no starting value: it starts empty.", {
    hint: `Set it in the constructor, ${quoted(`on create(): ${first.text} := …`)}, or make it a \`constant\`.`,
  });
}

function constantWithoutType({ first, second, unit, tokens }: ErrorSite): Diagnostic | undefined {
  const isBare = /^[A-Z][A-Z\d_]+$/.test(first.text);
  const name = isBare ? first : isOneOf(first, "const constant") ? second : undefined;
  const following = tokens[unit.start + (isBare ? 1 : 2)];
  if (unit.place !== "contract" || !name || !(first.text === "const" || isOneOf(following, "= :=")))
    return undefined;
  return syntaxError(first, "A constant is declared with `constant` and a type.", {
    hint: `Write, for example, ${quoted(`constant ${name.text} : nat := 5`)}.`,
  });
}

function modifierAfterHead(site: ErrorSite): Diagnostic | undefined {
  const { found, previous } = site;
  if (!isRoutine(site) || previous.text !== ")" || !/^(?:only|when|non)[A-Z]/.test(found.text))
    return undefined;
  return syntaxError(found, NO_MODIFIERS.message, { hint: NO_MODIFIERS.advice });
}

function statementInContract(site: ErrorSite): Diagnostic | undefined {
  const { first, second, unit, index } = site;
  if (unit.place !== "contract" || index > unit.start + 1) return undefined;
  if (isOneOf(first, "var let") && isWord(second)) {
    return syntaxError(first, `A field is declared without ${quoted(first.text)}.`, {
      hint: `Write its name and its type, as in ${quoted(`${second.text} : nat`)}.`,
    });
  }
  const isStatement =
    hasRole(first, "onlyInBody") ||
    startsWithName(site.tokens, unit.start, "for") ||
    (isOneOf(second, ":= = --> --[ <-- <-[ . [ (") && first.kind !== "keyword");
  if (!isStatement) return undefined;
  return syntaxError(first, "A statement belongs inside a routine.", {
    hint: "What should happen when the contract is deployed goes in `on create(): …`.",
  });
}
