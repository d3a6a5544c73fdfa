// Misuses of `xs.at(i)`.
import type { Fix } from "../../../text/diagnostic.ts";
import type { SourceLocation, Span } from "../../../text/span.ts";
import { isAsset } from "../../core/type-facts.ts";
import type { Type } from "../../core/types.ts";
import { mismatch } from "./mismatches.ts";
import { copyFix, error, quoted } from "./problem.ts";
import type { Problem } from "./problem.ts";

/** Turns `xs[e]` into `xs.at(e)`. */
export function positionFix(whole: Span, list: Span, value: Span): Fix {
  return {
    title: "Use the position: `.at(…)`",
    edits: [
      { span: { from: list.to, to: value.from }, text: ".at(" },
      { span: { from: value.to, to: whole.to }, text: ")" },
    ],
  };
}

export function positionInBrackets(
  whole: SourceLocation,
  list: SourceLocation,
  value: SourceLocation,
): Problem {
  return error("type-mismatch", value, "Brackets select an element of a list by its value.", {
    hint: "For the element at a position, write `xs.at(i)`.",
    fix: positionFix(whole, list, value),
  });
}

export function hasNoPositions(name: SourceLocation, type: Type): Problem {
  const hints: Partial<Record<Type["kind"], string>> = {
    collection: "Go through its elements with `for x in …`, or keep them in a `list`.",
    map: "The key of a map goes in brackets: `m[k]`.",
  };
  return mismatch(
    name,
    `Only a list has positions, and this is ${quoted(type)}.`,
    hints[type.kind],
  );
}

export function positionAsDestination(span: SourceLocation): Problem {
  return error("not-allowed-here", span, "Nothing flows into a position of a list.", {
    hint: "A flow into the list adds to its end. Plain data is replaced with `xs.at(i) := …`, and a part such as `xs.at(i).coins` takes flows.",
  });
}

export function positionWithSelector(span: SourceLocation): Problem {
  return error(
    "not-allowed-here",
    span,
    "An element leaves its position whole, so it takes no selector.",
    {
      hint: "Flow it into a variable first, and select from that.",
    },
  );
}

export function positionBorrowed(span: SourceLocation, type: Type): Problem {
  return error(
    "not-allowed-here",
    span,
    "A whole element of a list cannot be passed by reference.",
    {
      hint: "Flow it into a variable first, or pass `copy(…)` if the transformer only reads it.",
      fix: isAsset(type) ? undefined : { ...copyFix(span), title: "Pass a copy instead" },
    },
  );
}

export function positionInLinking(span: SourceLocation): Problem {
  return error(
    "not-allowed-here",
    span,
    "An element inside a linking cannot be changed in place.",
    {
      hint: "The linking finds its keys by their values. Take the element out, and flow the new one in.",
    },
  );
}

export function assetAtPositionOverwritten(span: SourceLocation, type: Type): Problem {
  return error("asset-lost", span, `\`:=\` would overwrite the ${quoted(type)} at this position.`, {
    label: "what is here would be lost",
    hint: "Flow the old element away, and flow the new one into the list.",
  });
}

export function restOfListLost(span: SourceLocation, type: Type): Problem {
  return error(
    "asset-lost",
    span,
    `\`at\` takes one element of this ${quoted(type)}, and the others would be lost.`,
    {
      label: "this value has no name, so it ends here",
      hint: "Keep it in a variable first, and then move what is left.",
    },
  );
}
