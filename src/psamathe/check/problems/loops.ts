import type { SourceLocation } from "../../../text/span.ts";
import type { Variable } from "../../core/program.ts";
import { demote, underlying } from "../../core/type-facts.ts";
import type { Type } from "../../core/types.ts";
import { error, insertion, labels, quoted } from "./problem.ts";
import type { Problem } from "./problem.ts";

export function notIterable(span: SourceLocation, type: Type): Problem {
  const isNumber = underlying(demote(type)).kind === "number";
  return error(
    "type-mismatch",
    span,
    `\`for\` goes through a collection or a range, but this is ${quoted(type)}.`,
    isNumber
      ? {
          hint: "To count up to a number, write `for i in 0..n`.",
          fix: insertion("Count from 0", span.from, "0.."),
        }
      : {},
  );
}

export function outsideLoop(span: SourceLocation, word: "break" | "continue"): Problem {
  return error("not-allowed-here", span, `\`${word}\` belongs inside a \`for\` loop.`, {
    hint: "To leave a routine, write `return`.",
  });
}

export function loopVariableChanged(span: SourceLocation, variable: Variable): Problem {
  return error(
    "not-allowed-here",
    span,
    `\`${variable.name}\` is the variable of a loop, so it cannot be changed.`,
    {
      related: labels([variable.span, "each round gets a copy of its own"]),
      hint: "Copy it into a `var`. To change a list's elements, count through it: `for i in 0..length(xs) { xs.at(i) := … }`.",
    },
  );
}

export function loopsTooDeep(span: SourceLocation, most: number): Problem {
  return error("limit", span, `Loops can be nested at most ${most} deep.`, {
    hint: "Move the inner ones into a routine.",
  });
}

export function loopsTooLarge(span: SourceLocation): Problem {
  return error("limit", span, "The checker needs too many rounds to follow these loops.", {
    hint: "Move the inner loops, or a part of a long one, into a routine.",
  });
}
