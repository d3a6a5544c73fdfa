// A construct that is used on something that it does not work on.

import type { SourceLocation } from "../../../text/span.ts";
import type { Type } from "../../core/types.ts";
import type { Name } from "../../syntax/ast.ts";
import { OWN_ETHER } from "../../syntax/slips/table/names.ts";
import { mismatch } from "./mismatches.ts";
import { quoted } from "./problem.ts";
import type { Problem } from "./problem.ts";

export function hasNoLength(span: SourceLocation, type: Type): Problem {
  return mismatch(
    span,
    `\`length\` takes a collection, a string or bytes, but this is ${quoted(type)}.`,
  );
}

export function notCallable(span: SourceLocation): Problem {
  return mismatch(span, "This is not something that can be called.");
}

export function notAContract(type: Type, { text, span }: Name): Problem {
  const hints: Partial<Record<Type["kind"], string>> = {
    address: `Say what kind of contract is there: \`SomeInterface(a).${text}(…)\`.`,
    collection: "Collections change by flows: `x --> xs` adds, and `xs --[ x ]-> …` takes.",
  };
  return mismatch(
    span,
    `${quoted(type)} is not a contract, so it has no routine \`${text}\`.`,
    hints[type.kind],
  );
}

export function notALambdaType(span: SourceLocation): Problem {
  return mismatch(span, "The type of a lambda is written `T ~> U`.");
}

export function hasNoTotal(span: SourceLocation, type: Type): Problem {
  return mismatch(
    span,
    `${quoted(type)} has no total: only declared asset types are counted.`,
    type.kind === "ether" ? OWN_ETHER : undefined,
  );
}

export function notALinking(query: Name, type: Type): Problem {
  return mismatch(query.span, `Only a linking has \`${query.text}\`, and this is ${quoted(type)}.`);
}

export function severalOwners(span: SourceLocation, element: Type): Problem {
  return mismatch(
    span,
    `${quoted(element)} is not \`unique\`, so one value could have several owners.`,
    "Use `hasOwner`, or ask about one key: `v in l[k]`.",
  );
}

export function endsInResult(span: SourceLocation, result: Type): Problem {
  return mismatch(
    span,
    `This stage gives ${quoted(result)}, so the flow cannot end here.`,
    "Add a destination, such as `--> consume`.",
  );
}

export function selectorOnParameter(span: SourceLocation, type: Type): Problem {
  return mismatch(
    span,
    `A selector on ${quoted(type)} needs the bound \`fungible\`.`,
    "Without it, generic code can only move the value whole.",
  );
}

export function filterOnAmount(span: SourceLocation, type: Type): Problem {
  return mismatch(
    span,
    `A filter picks among elements, but ${quoted(type)} is an amount.`,
    "Select how much of it to take, as in `--[ 5 ]->`.",
  );
}

export function notAStage(span: SourceLocation): Problem {
  return mismatch(
    span,
    "This is not a stage, and a flow has only one destination.",
    "A stage is a transformer, a private transaction, `new T()` or a lambda.",
  );
}

export function unwantedResult(span: SourceLocation): Problem {
  return mismatch(
    span,
    "There is no result to give here.",
    "Write a bare `return`, or declare a result with `returns`.",
  );
}

export function returnWithoutValue(span: SourceLocation, result: Type): Problem {
  return mismatch(span, `This \`return\` needs a value of type ${quoted(result)}.`);
}
