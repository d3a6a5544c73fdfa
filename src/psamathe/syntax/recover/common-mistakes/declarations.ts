// Parts that are missing from a declaration, or that it cannot have.
import type { Diagnostic } from "../../../../text/diagnostic.ts";
import { quoted } from "../../../../text/words.ts";
import { hasRole } from "../../keywords.ts";
import { fix, insert, syntaxError } from "../../syntax-error.ts";
import { isOneOf, isWord } from "../../tokens.ts";
import type { ErrorSite } from "../error-site.ts";
import { startsField, startsRoutine } from "../token-roles.ts";
import type { Recogniser } from "./recogniser.ts";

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
    (isOneOf(second, ":= = --> --[ <-- <-[ . [ (") && first.kind !== "keyword");
  if (!isStatement) return undefined;
  return syntaxError(first, "A statement belongs inside a routine.", {
    hint: "What should happen when the contract is deployed goes in `on create(): …`.",
  });
}
