import type { Diagnostic } from "../../../text/diagnostic.ts";
import type { Span } from "../../../text/span.ts";
import type { Variable } from "../../core/program.ts";
import { typeName } from "../../core/type-name.ts";
import type { Quantity, Type } from "../../core/types.ts";
import type { Holding } from "../state/holding.ts";
import type { Misfit } from "../state/fit.ts";
import { copyFix, error, labels, quoted, warning } from "./problem.ts";

/** Where control leaves, in words that follow "when": "its block ends". */
export interface Exit {
  readonly span: Span;
  readonly when: string;
}

function history(holding: Holding, name: string): (readonly [Span | undefined, string])[] {
  return [
    [holding.filledAt, `\`${name}\` is filled here`],
    [holding.partlyTakenAt, "this may take only a part of it"],
    [holding.branches?.movedAt, "one path moves it here"],
    [holding.branches?.keptAt, holding.branches?.keptNote ?? ""],
  ];
}

function holds(quantity: Quantity): string {
  return quantity === "any" ? "may still hold" : "still holds";
}

/** `homes` are destinations that would take the asset. */
export function assetLost(
  variable: Variable,
  holding: Holding,
  exit: Exit,
  homes: readonly string[],
): Diagnostic {
  const { name, type } = variable;
  const ways = homes.map((home) => `\`${name} --> ${home}\``).join(" or ");
  const where = holding.branches ? "on every path" : "before then";
  return error(
    "asset-lost",
    variable.span,
    `\`${name}\` ${holds(holding.quantity)} ${quoted(type)} when ${exit.when}, and that would be lost.`,
    {
      label:
        variable.role === "local" ? `${quoted(type)} is an asset` : `${quoted(type)} arrives here`,
      related: labels(...history(holding, name), [exit.span, `\`${name}\` goes out of scope here`]),
      hint: ways
        ? `Move it ${where}, for example with ${ways}.`
        : `Move it ${where}: to a field, to a result, or into a call that takes it.`,
    },
  );
}

export function freshAssetLost(span: Span, type: Type): Diagnostic {
  return error(
    "asset-lost",
    span,
    `This gives ${quoted(type)}, which is an asset, and nothing keeps it.`,
    {
      label: "it would be lost",
      hint: "Flow it somewhere with `-->`, or keep it with `var x := …`.",
    },
  );
}

export function temporaryKeepsAsset(
  span: Span,
  type: Type,
  by: Span,
  cause: "selector" | "call",
): Diagnostic {
  return error(
    "asset-lost",
    span,
    `The ${cause} may leave some of this ${quoted(type)} behind, and that would be lost.`,
    {
      label: "this value has no name, so it ends here",
      related: labels([
        by,
        cause === "selector" ? "this may take only a part" : "this works on it by reference",
      ]),
      hint: "Keep it in a variable first, and then move what is left.",
    },
  );
}

export function overwritten(
  span: Span,
  name: string,
  type: Type,
  holding: Holding,
  by: ":=" | "return",
): Diagnostic {
  return error(
    "asset-lost",
    span,
    `\`${name}\` ${holds(holding.quantity)} ${quoted(type)}, and \`${by}\` would overwrite it.`,
    {
      related: labels(...history(holding, name), [
        holding.forgottenAt,
        `this call may have changed \`${name}\``,
      ]),
      hint:
        by === ":="
          ? `A flow adds to what is there and loses nothing: \`… --> ${name}\`.`
          : `Flow the value into \`${name}\`, then write a bare \`return\`.`,
    },
  );
}

export function useAfterMove(span: Span, name: string, type: Type, movedAt: Span): Diagnostic {
  return error(
    "use-after-move",
    span,
    `\`${name}\` is empty here, because its ${quoted(type)} has already moved.`,
    {
      label: "used again here",
      related: labels([movedAt, "moved here"]),
      hint: `An asset is in one place at a time. To keep its value, save \`copy(${name})\` before it moves.`,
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

export function readAfterFlow(span: Span, name: string, movedAt: Span): Diagnostic {
  return warning(
    "read-after-flow",
    span,
    `\`${name}\` is empty here, because a flow took its value.`,
    {
      related: labels([movedAt, "a flow empties its source"]),
      hint: `To keep the value, flow \`copy(${name})\`.`,
      fix: copyFix(movedAt),
    },
  );
}

export function knownVacant(span: Span, name: string, holding: Holding): Diagnostic {
  return error(
    "wrong-quantity",
    span,
    `\`${name}\` is vacant here, so it cannot be read and has no parts.`,
    {
      related: labels([holding.movedAt, "moved here"]),
      hint: `Flow a whole value into \`${name}\` first.`,
    },
  );
}

const KNOWN: Record<Quantity, string> = {
  empty: "is empty",
  one: "holds one value",
  nonempty: "is only known to be `nonempty`",
  any: "may be empty or not",
};

/** `occasion` completes the sentence: "when `give` ends". */
export function wrongQuantity(
  span: Span,
  subject: string,
  misfit: Misfit,
  occasion: string,
  declaredAt?: Span,
): Diagnostic {
  const { path, holding, declared } = misfit;
  const name = path
    ? `The part \`${path}\` of ${subject}`
    : subject.replace(/^./, (first) => first.toUpperCase());
  return error(
    "wrong-quantity",
    span,
    `${name} must be \`${declared}\`${occasion && ` ${occasion}`}, but it ${KNOWN[holding.quantity]}.`,
    {
      related: labels(
        [declaredAt, "its type is declared here"],
        [holding.movedAt ?? holding.branches?.movedAt, "emptied here"],
        [holding.partlyTakenAt, "this may take the last of it"],
        [
          declared === "empty" || holding.quantity === "nonempty" ? holding.filledAt : undefined,
          "filled here",
        ],
      ),
      hint:
        declared === "empty" || holding.quantity === "nonempty"
          ? "Move the rest away first, or declare it `any`."
          : "Fill it on every path, or declare it `any` if it may be empty.",
    },
  );
}

export function slotOccupied(span: Span, name: string, type: Type, holding: Holding): Diagnostic {
  return error(
    "slot-occupied",
    span,
    `\`${name}\` already holds its ${quoted(type)}, and has no room for another.`,
    {
      related: labels([holding.filledAt, "filled here"]),
      hint: "Move the old value away first, or use a `list` to hold several.",
    },
  );
}

export function notConsumable(span: Span, whole: Type, culprit: Type, path: string): Diagnostic {
  if (path) {
    return error(
      "not-consumable",
      span,
      `This ${quoted(whole)} may still hold ${quoted(culprit)} in \`${path}\`, and that cannot be consumed.`,
      {
        hint: `Flow \`${path}\` somewhere else first.`,
      },
    );
  }
  const message = `${quoted(culprit)} is not consumable, so it cannot flow to \`consume\`.`;
  if (culprit.kind === "named") {
    return error("not-consumable", span, message, {
      related: labels([culprit.declaredAt, "declared without `consumable`"]),
      hint: `If destroying it is intended, add \`consumable\` to the modifiers of \`${culprit.name}\`.`,
    });
  }
  return error("not-consumable", span, message, {
    hint:
      culprit.kind === "ether"
        ? "Ether is never destroyed. Send it to an address: `… --> a.balance`."
        : `Add \`consumable\` to the bound of \`${typeName(culprit)}\`.`,
  });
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
        "declared immutable here",
      ]),
      hint: copyable
        ? "A flow empties its source. Flow a copy instead."
        : "Only the whole value can move.",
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
      hint: copyable ? "A flow empties its source. Flow a copy instead." : undefined,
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
