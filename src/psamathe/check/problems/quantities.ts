import type { Label } from "../../../text/diagnostic.ts";
import type { SourceLocation } from "../../../text/span.ts";
import type { Variable } from "../../core/program.ts";
import { isAssetSlot } from "../../core/type-facts.ts";
import type { Type } from "../../core/types.ts";
import type { Misfit } from "../state/fit.ts";
import type { Holding } from "../state/holding.ts";
import { error, insertion, labels, quoted } from "./problem.ts";
import type { Problem } from "./problem.ts";

export function knownVacant(span: SourceLocation, name: string, holding: Holding): Problem {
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

function whatItIs({ holding, declared }: Misfit): string {
  switch (holding.quantity) {
    case "empty":
      return "is empty";
    case "one":
      return "holds one value";
    case "nonempty":
      return declared === "one" ? "may hold more than one" : "is not";
    case "any":
      return declared === "empty" ? "may hold something" : "may be empty";
  }
}

/** `occasion` completes the sentence: "when `give` ends". */
export function wrongQuantity(
  span: SourceLocation,
  subject: string,
  misfit: Misfit,
  occasion: string,
  declaredAt?: SourceLocation,
): Problem {
  const { path, holding, declared } = misfit;
  const name = path
    ? `The part \`${path}\` of ${subject}`
    : subject.replace(/^./, (first) => first.toUpperCase());
  const hasTooMuch = declared === "empty" || holding.quantity === "nonempty";
  const emptiedAt = holding.movedAt ?? holding.drainedAt ?? holding.branches?.movedAt;
  const wasTaken = emptiedAt ?? holding.partlyTakenAt;
  return error(
    "wrong-quantity",
    span,
    `${name} must be \`${declared}\`${occasion && ` ${occasion}`}, but it ${whatItIs(misfit)}.`,
    {
      label: `must be \`${declared}\` here`,
      related: labels(
        [declaredAt, "declared here"],
        [hasTooMuch || emptiedAt === span ? undefined : emptiedAt, "emptied here"],
        [hasTooMuch ? undefined : holding.partlyTakenAt, "this may take the last of it"],
        hasTooMuch
          ? [holding.filledAt, "filled here"]
          : [
              wasTaken || holding.quantity === "empty" ? undefined : holding.filledAt,
              "this is not certain to fill it",
            ],
      ),
      hint: hasTooMuch
        ? "Move the rest away first, or declare it `any`."
        : `${wasTaken ? "Fill it again first" : "Fill it on every path"}, or declare it \`any\` if it may be empty.`,
    },
  );
}

/** `bareType` is the field's type as written, if an `any` before it is all that it takes. */
export function neverFilled(
  field: Variable,
  { path, declared }: Misfit,
  bareType?: SourceLocation,
): Problem {
  const name = path ? `${field.name}.${path}` : field.name;
  return error(
    "wrong-quantity",
    field.span,
    `The field \`${name}\` must be \`${declared}\`, but it starts empty and there is no \`on create\` to fill it.`,
    {
      hint: `${isAssetSlot(field.type) ? "A slot is `one` unless its type says otherwise. " : ""}Fill it in \`on create\`, or declare it \`any\` if it may be empty.`,
      fix: bareType && insertion("Declare it `any`", bareType.from, "any "),
    },
  );
}

export function slotOccupied(
  span: SourceLocation,
  name: string,
  type: Type,
  holding: Holding,
  declaredAt: SourceLocation,
): Problem {
  return error(
    "slot-occupied",
    span,
    `\`${name}\` already holds its ${quoted(type)}, and has no room for another.`,
    {
      label: "no room here",
      related: labels(
        holding.filledAt
          ? [holding.filledAt, "filled here"]
          : [declaredAt, "its type says that it is filled"],
      ),
      hint: "Move the old value away first, or use a `list` to hold several.",
    },
  );
}

export function laterRound(span: SourceLocation): Label<SourceLocation> {
  return { span, message: "this runs again for the next element, with what the last one left" };
}
