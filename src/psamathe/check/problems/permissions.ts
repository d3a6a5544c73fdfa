import type { SourceLocation } from "../../../text/span.ts";
import type { Expression } from "../../core/program.ts";
import type { Name } from "../../syntax/ast.ts";
import { copyFix, error, labels, warning } from "./problem.ts";
import type { Problem } from "./problem.ts";

/** Code that may do less than a transaction. */
export type Restricted = "view" | "transformer" | "constant" | "selector" | "lambda";

const REASONS: Record<Restricted, string> = {
  view: "A view changes nothing but its own locals. Make it a `transaction` if it should do more.",
  transformer:
    "A transformer sees only its arguments. Pass what it needs, or make it a `private transaction`.",
  constant: "A constant is made of literals, operators and other constants.",
  selector: "A selector only reads. Do this in a statement of its own, before the flow.",
  lambda:
    "A lambda captures plain data by value, and changes nothing. Use a `private transaction` as the stage instead.",
};

/** `action` follows "cannot": "emit an event". */
export function forbidden(span: SourceLocation, where: Restricted, action: string): Problem {
  return notAllowed(span, `A ${where} cannot ${action}.`, REASONS[where]);
}

export function privateRoutine(name: Name, contract: string): Problem {
  return notAllowed(name.span, `\`${name.text}\` is private to \`${contract}\`.`);
}

export function placeholderOutsideStage(span: SourceLocation): Problem {
  return notAllowed(span, "`_` stands for an element, so it belongs in a stage or a filter.");
}

export function thisOutsideTransformer(span: SourceLocation): Problem {
  return notAllowed(span, "Only a transformer can have a parameter named `this`.");
}

function notAllowed(span: SourceLocation, message: string, hint?: string): Problem {
  return error("not-allowed-here", span, message, { hint });
}

export function viewEmptiesField(span: SourceLocation, field: string): Problem {
  return error(
    "not-allowed-here",
    span,
    `A view cannot change the field \`${field}\`, and a flow empties its source.`,
    {
      fix: copyFix(span),
    },
  );
}

export function paymentOutsideEntry(span: SourceLocation, hasCaller: boolean): Problem {
  return notAllowed(
    span,
    "Only a public transaction or `on create` can use `msg.value`.",
    hasCaller
      ? "Use it in the public transaction, and pass it down as an argument of type `ether`."
      : "No ether is sent to a view, a script or a transformer. A transformer can take a parameter of type `ether`.",
  );
}

export function payableCalledInside(
  span: SourceLocation,
  callee: Name,
  usedAt: SourceLocation,
): Problem {
  return error(
    "not-allowed-here",
    span,
    `\`${callee.text}\` uses \`msg.value\`, so it cannot be called from inside its contract.`,
    {
      related: labels([usedAt, "it would take the same ether again"]),
      hint: "Put the shared work in a `private transaction` with a parameter of type `ether`.",
    },
  );
}

export function balanceAsSource(span: SourceLocation): Problem {
  return notAllowed(
    span,
    "Nothing can be taken from an account's balance.",
    "Ether arrives only as `msg.value`, or by `yields ether`. To use the number, write `copy(…)`.",
  );
}

export function notAPlace(value: Expression, use: "flow" | "assignment"): Problem {
  if (value.kind === "constant") {
    return notAllowed(
      value.span,
      `\`${value.constant.name}\` is a constant, so it never changes.`,
      "Declare it as a field, and give it its first value in `on create`.",
    );
  }
  return notAllowed(
    value.span,
    `This is not a place, so there is nothing to ${use === "flow" ? "flow into" : "assign to"}.`,
    "A place is a variable, a field, or a part of one such as `r.f` or `m[k]`.",
  );
}

export function tryInCreate(span: SourceLocation, tryAt: SourceLocation): Problem {
  return error("try-in-create", span, "`try` cannot run while the contract is being created.", {
    related: labels([span === tryAt ? undefined : tryAt, "the call reaches this `try`"]),
    hint: "A `try` block runs as a call of the contract to itself, and the contract has no code until `on create` ends. Do it in a transaction.",
  });
}

export function unreachable(span: SourceLocation): Problem {
  return warning(
    "unreachable-code",
    span,
    "This never runs, because every path before it leaves or fails.",
    { hint: "Remove it, or move it before the `return`, `revert`, `break` or `continue`." },
  );
}
