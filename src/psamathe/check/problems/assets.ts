import type { Diagnostic } from "../../../text/diagnostic.ts";
import type { Span } from "../../../text/span.ts";
import type { Variable } from "../../core/program.ts";
import { isUnique, shapeOf } from "../../core/type-facts.ts";
import { typeName } from "../../core/type-name.ts";
import type { Type } from "../../core/types.ts";
import { copyFix, error, labels, quoted, warning } from "./problem.ts";

export function useAfterMove(
  span: Span,
  name: string,
  type: Type,
  movedAt: Span,
  use: "read" | "move",
): Diagnostic {
  if (name === "_") {
    return error(
      "use-after-move",
      span,
      `The ${quoted(type)} that passes this stage has already moved.`,
      {
        label: "used again here",
        related: labels([movedAt, "moved here"]),
        hint: "An asset element goes to exactly one parameter. Let that one routine do all the work.",
      },
    );
  }
  const hint =
    use === "read"
      ? `To keep its value, save it before it moves: \`var saved := copy(${name})\`.`
      : shapeOf(type) === "slot"
        ? "An asset is in one place at a time. Take it from where it went, or remove one of the two moves."
        : `Without a selector, all of it moves. To divide it, take a part first: \`${name} --[ … ]-> …\`.`;
  return error(
    "use-after-move",
    span,
    `\`${name}\` is empty here, because its ${quoted(type)} has already moved.`,
    {
      label: `${use === "read" ? "read" : "moved again"} here`,
      related: labels([movedAt, use === "read" ? "moved here" : "first moved here"]),
      hint,
    },
  );
}

export function movesCaptured(span: Span, type: Type): Diagnostic {
  return error(
    "use-after-move",
    span,
    `This ${quoted(type)} would move again each time the lambda runs.`,
    {
      label: "it comes from outside the lambda",
      hint: "A lambda captures only plain data. Pass the asset as its argument.",
    },
  );
}

export function movesEachTime(span: Span, type: Type): Diagnostic {
  return error(
    "use-after-move",
    span,
    `This ${quoted(type)} would move once for every element that passes the stage.`,
    {
      hint: "The element is the only asset that a stage may be given. Pass a plain value, or let the stage take the asset from a field or a collection.",
    },
  );
}

export function readAfterFlow(span: Span, name: string, movedAt: Span, source: string): Diagnostic {
  return warning(
    "read-after-flow",
    span,
    `\`${name}\` is empty here, because a flow took its value.`,
    {
      related: labels([movedAt, "a flow empties its source"]),
      hint: `To keep the value, flow \`copy(${source})\`.`,
      fix: copyFix(movedAt),
    },
  );
}

export function notCreatable(span: Span, type: Type, reason: string, hint?: string): Diagnostic {
  return error("not-creatable", span, `${quoted(type)} cannot be created here: ${reason}.`, {
    related: labels([type.kind === "named" ? type.declaredAt : undefined, "declared here"]),
    hint,
  });
}

export function infiniteSource(span: Span, type: Type): Diagnostic {
  const name = typeName(type);
  return error(
    "infinite-source",
    span,
    `\`new ${name}\` holds every possible value, so the flow must say which to take.`,
    {
      hint: `Select by value, as in \`new ${name} --[ v ]-> …\`, or write \`new ${name}(v)\`.`,
    },
  );
}

export function immutablePart(span: Span, type: Type, copyable: boolean): Diagnostic {
  return error(
    "immutable",
    span,
    `${quoted(type)} is immutable, so nothing flows into or out of a part of it.`,
    {
      related: labels([
        type.kind === "named" ? type.declaredAt : undefined,
        isUnique(type) ? "`unique` implies `immutable`" : "declared immutable here",
      ]),
      hint: copyable
        ? "A flow empties its source."
        : "Only the whole value can move. If its parts should change, declare the type without `immutable` or `unique`.",
      fix: copyable ? copyFix(span) : undefined,
    },
  );
}

export function immutableField(span: Span, field: Variable, copyable: boolean): Diagnostic {
  return error(
    "immutable",
    span,
    `\`${field.name}\` is immutable, so only \`on create\` can change it.`,
    {
      related: labels([field.span, `${quoted(field.type)} is immutable`]),
      hint: copyable
        ? "A flow empties its source."
        : "Set it in `on create`, or give it a type without `immutable`.",
      fix: copyable ? copyFix(span) : undefined,
    },
  );
}

export function aliased(span: Span, other: Span, what: string): Diagnostic {
  return error(
    "aliased-argument",
    span,
    `This argument is passed by reference, and could be the same place as ${what}.`,
    {
      label: "passed by reference",
      related: labels([other, "could overlap with this"]),
      hint: "Move one of them into a variable first, or pass `copy(…)` if the transformer only reads it.",
    },
  );
}

export function referenceNeedsExactType(span: Span, found: Type, expected: Type): Diagnostic {
  return error(
    "type-mismatch",
    span,
    `This is passed by reference, so it must be exactly ${quoted(expected)}, but it is ${quoted(found)}.`,
    {
      hint: "Pass `copy(…)` if the transformer only reads it.",
    },
  );
}
