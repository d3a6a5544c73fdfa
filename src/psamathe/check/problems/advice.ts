// What to say about a name that was not found.

import type { Fix } from "../../../text/diagnostic.ts";
import { listedSome } from "../../../text/words.ts";
import type { EnumType, Type } from "../../core/types.ts";
import type { Name } from "../../syntax/ast.ts";
import type { Advice } from "./names.ts";
import { insertion, quoted, replacement } from "./problem.ts";
import type { Problem } from "./problem.ts";

/** What a name that is called turns out to be. */
export type NoRoutine = "event" | "invariant" | "value" | "builtinType" | "creatableType" | "type";

export function adviceOnCall(name: Name, found: NoRoutine | undefined): Advice {
  const prefix = (keyword: string): Fix =>
    insertion(`Write \`${keyword}\` before it`, name.span.from, `${keyword} `);
  switch (found) {
    case "event":
      return { hint: "It is an event.", fix: prefix("emit") };
    case "invariant":
      return {
        hint: "It is an invariant, which the deployed contract does not hold. Put the condition in a private view, and use that in both places.",
      };
    case "value":
      return {
        hint: `\`${name.text}\` holds a value, so it is used without \`( )\`. The key of a map goes in \`[ ]\`.`,
      };
    case "builtinType":
      return {
        hint:
          name.text === "bool"
            ? "Nothing converts to `bool`. Compare instead, as in `n > 0`."
            : "Nothing converts to ether. It enters a contract as `msg.value`.",
      };
    case "creatableType":
      return { hint: "It is a type, and its values come from `new`.", fix: prefix("new") };
    case "type":
      return { hint: "It is a type, and nothing converts to it." };
    case undefined:
      return {};
  }
}

/** What a name that is read turns out to be. */
export type NoValue = "type" | "token" | "enum" | "builtin";

export function adviceOnValue(
  { text }: Name,
  found: NoValue | undefined,
  isDestination: boolean,
): Advice {
  const hints = {
    type: `\`${text}\` is a type. Its values come from \`new ${text}\`.`,
    token: `\`${text}\` is a token type. Say whose tokens you mean, as in \`${text}[msg.sender]\`. \`total ${text}\` is what this contract's places hold.`,
    enum: `\`${text}\` is an enum. A case is named after a dot, and \`${text}(n)\` is the case with the number \`n\`.`,
    builtin: `\`${text}\` is built in. Call it: \`${text}(…)\`.`,
  };
  return {
    hint: found && hints[found],
    otherwise: isDestination ? `To declare it here, write \`var ${text}\`.` : undefined,
  };
}

/** `problem`, with the advice for a slip in place of its own. */
export function advised(problem: Problem, slip: Advice | undefined): Problem {
  return slip ? { ...problem, hint: slip.hint, fix: slip.fix } : problem;
}

export const ELEMENT_AS_ARGUMENT: Advice = {
  hint: "What flows into a call is its last argument. Only ether and tokens go along without being one, and only with a transaction of another contract.",
};

export const PAYMENT_AS_ARGUMENT: Advice = {
  hint: "Ether and tokens are no arguments of another contract's call. They flow into it: `pot --[ n ]-> Shop(a).buy()`.",
};

/** `enums` are those that have a case of this name. */
export function adviceOnBareCase({ text, span }: Name, enums: readonly string[]): Advice {
  const choices = enums.map((each) => `${each}.${text}`);
  const [only, other] = choices;
  return {
    hint: `A case is written with its enum: ${choices.map((each) => `\`${each}\``).join(" or ")}.`,
    fix: only && !other ? replacement(span, only) : undefined,
  };
}

/** For a member of a contract, or of `this`, `msg` or `block`. */
export function adviceOnMember(owner: string): Advice {
  return { where: `in \`${owner}\`` };
}

export function adviceOnCase(type: EnumType): Advice {
  const cases = listedSome(type.cases.map((each) => `\`${each}\``));
  return { where: `in ${quoted(type)}`, otherwise: `It has ${cases}.` };
}

export function adviceOnField(type: Type): Advice {
  return {
    where: `in ${quoted(type)}`,
    hint:
      type.kind === "contract"
        ? "Another contract's fields cannot be read. Call one of its views."
        : undefined,
  };
}

export function adviceOnHiddenEnum({ name }: EnumType): Advice {
  return {
    hint: `A variable or field named \`${name}\` hides the enum here. Give it another name.`,
  };
}

/** `owners` are the contracts that declare a type of this name. */
export function adviceOnType({ text }: Name, owners: readonly string[]): Advice {
  const choices = owners.map((owner) => `\`${owner}.${text}\``).join(" or ");
  return choices
    ? { where: "here", hint: `Several contracts declare one. Say which: ${choices}.` }
    : {};
}
