import type { SourceLocation } from "../../../text/span.ts";
import type { RepeatedWideList } from "../../target/index.ts";
import { error, labels } from "./problem.ts";
import type { Problem } from "./problem.ts";

function overLimit(span: SourceLocation, message: string, hint?: string): Problem {
  return error("limit", span, message, { hint });
}

export function outOfStack(span: SourceLocation): Problem {
  return overLimit(
    span,
    "This program has too long a chain of `else if`, or of declarations that depend on each other.",
    "Split a long `else if` into several statements or routines.",
  );
}

export function typeTooDeep(span: SourceLocation, most: number): Problem {
  return overLimit(
    span,
    `This type has more than ${most} collections and records inside each other.`,
  );
}

export function tooManyInstances(span: SourceLocation, most: number): Problem {
  return overLimit(
    span,
    `This program uses generics with more than ${most} sets of type arguments.`,
  );
}

export function callsTooDeep(span: SourceLocation, most: number): Problem {
  return overLimit(span, `Calls can be nested at most ${most} deep.`);
}

export function lambdaTooLarge(span: SourceLocation): Problem {
  return overLimit(
    span,
    "This lambda is too large once the lambdas inside it are written out.",
    "Make it a transformer.",
  );
}

export function tooManyParameters(span: SourceLocation, most: number): Problem {
  return overLimit(
    span,
    `There can be at most ${most} parameters.`,
    "Group some of them in a record.",
  );
}

export function tooManyCases(span: SourceLocation, most: number): Problem {
  return overLimit(span, `An enum can have at most ${most} cases.`);
}

export function typeTooLarge(span: SourceLocation, most: number): Problem {
  return overLimit(span, `Written out in full, this type has more than ${most} parts.`);
}

/** It is the fault of the `contract`, also where the list stands in an imported transformer. */
export function wideListRepeated(
  { span, first, width, most }: RepeatedWideList,
  contract: SourceLocation,
): Problem {
  const isElsewhere = span.file !== contract.file;
  return error(
    "limit",
    isElsewhere ? contract : span,
    `This is the contract's second list of ${width} values, and only one fits the EVM's stack.`,
    {
      related: labels([first, "the first"], [isElsewhere ? span : undefined, "the second"]),
      hint: `Group some of them in a record. Lists of up to ${most} values can be used freely.`,
    },
  );
}
