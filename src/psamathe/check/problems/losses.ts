import type { Fix } from "../../../text/diagnostic.ts";
import type { SourceLocation } from "../../../text/span.ts";
import type { Variable } from "../../core/program.ts";
import { isAsset, isAssetSlot, isToken, partsOf } from "../../core/type-facts.ts";
import type { Type } from "../../core/types.ts";
import { fieldHolding, isDroppable } from "../state/holding.ts";
import type { Holding } from "../state/holding.ts";
import { error, labels, quoted } from "./problem.ts";
import type { Problem } from "./problem.ts";

/** Where control leaves, in words that follow "when": "its block ends". */
export interface Exit {
  readonly span: SourceLocation;
  readonly when: string;
}

/** A place that may hold an asset. */
export interface Leftover {
  readonly name: string;
  readonly type: Type;
  readonly holding: Holding;
}

/** An unnamed record is only its fields, so the loss is told of the field that is left. */
export function leftoverIn(whole: Leftover): Leftover {
  const { name, type, holding } = whole;
  if (type.kind !== "record" || !holding.fields || holding.quantity !== "one") return whole;
  const part = type.fields
    .map((field) => ({
      name: `${name}.${field.name}`,
      type: field.type,
      holding: fieldHolding(holding, field),
    }))
    .find((field) => !isDroppable(field.holding, field.type));
  return part
    ? leftoverIn({ ...part, holding: { filledAt: holding.filledAt, ...part.holding } })
    : whole;
}

/** What makes a collection or an unnamed record an asset. */
function assetIn(type: Type): Type {
  const part = type.kind === "named" ? undefined : partsOf(type).find(isAsset);
  return part ? assetIn(part) : type;
}

function stillHolds({ name, type, holding }: Leftover): string {
  return `\`${name}\` ${holding.quantity === "any" ? "may still hold" : "still holds"} ${quoted(assetIn(type))}`;
}

function history({ name, holding }: Leftover): (readonly [SourceLocation | undefined, string])[] {
  return [
    [holding.filledAt, `\`${name}\` is filled here`],
    [holding.partlyTakenAt, "this may take only a part of it"],
    [holding.branches?.movedAt, "one path moves it here"],
    [holding.branches?.keptAt, holding.branches?.keptNote ?? ""],
  ];
}

/** `destinations` are destinations that would take the asset. */
export function assetLost(
  variable: Variable,
  left: Leftover,
  exit: Exit,
  destinations: readonly string[],
  isReceive: boolean,
): Problem {
  const asset = quoted(assetIn(left.type));
  const label =
    variable.role === "payment"
      ? isReceive
        ? "`on receive` accepts ether, as `msg.value`"
        : "using `msg.value` lets callers send ether"
      : variable.role === "local"
        ? `${asset} is an asset, so it cannot be dropped`
        : `${asset} arrives here`;
  return error(
    "asset-lost",
    variable.span,
    `${stillHolds(left)} when ${exit.when}, and that would be lost.`,
    {
      label,
      related: labels(...history(left), [
        exit.span,
        `${exit.when} here, and \`${variable.name}\` goes out of scope`,
      ]),
      hint: wayToKeep(left, destinations),
    },
  );
}

function wayToKeep({ name, type, holding }: Leftover, destinations: readonly string[]): string {
  const move = holding.branches
    ? "Move it on every path"
    : holding.partlyTakenAt
      ? "Move the rest too"
      : "Move it before then";
  const ways = destinations.map((place) => `\`${name} --> ${place}\``).join(" or ");
  const advice = ways
    ? `${move}, for example with ${ways}.`
    : `${move}: to a field, to a result, or into a call that takes it.`;
  const asset = assetIn(type);
  if (type.kind === "named" && [...(holding.fields?.values() ?? [])].some(({ movedAt }) => movedAt))
    return `A ${quoted(type)} is still there when its fields have been emptied. ${advice}`;
  return !ways && asset.kind === "named" && !asset.consumable
    ? `${advice} To destroy it, mark \`${asset.name}\` as \`consumable\` and flow it to \`consume\`.`
    : advice;
}

export function freshAssetLost(span: SourceLocation, type: Type): Problem {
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
  span: SourceLocation,
  type: Type,
  by: SourceLocation,
  cause: "selector" | "call",
): Problem {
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

/** `flow` is the flow to write instead, where it is certain to work. */
export function overwritten(span: SourceLocation, left: Leftover, flow?: Fix): Problem {
  return error("asset-lost", span, `${stillHolds(left)}, and \`:=\` would overwrite it.`, {
    label: "what is here would be lost",
    related: labels(...history(left), [
      left.holding.forgottenAt,
      `this call may have changed \`${left.name}\``,
    ]),
    hint: isAssetSlot(left.type)
      ? "Move the old value away first."
      : "A flow adds to what is there, and loses nothing.",
    fix: flow,
  });
}

export function resultOverwritten(span: SourceLocation, left: Leftover): Problem {
  return error("asset-lost", span, `${stillHolds(left)}, and this \`return\` would replace it.`, {
    label: `the caller gets this instead of \`${left.name}\``,
    related: labels(...history(left)),
    hint: `Flow the value into \`${left.name}\`, then write a bare \`return\`.`,
  });
}

/** Something that may be in a value and must not be destroyed. */
export interface Unconsumable {
  readonly type: Type;
  /** The record fields that lead to it, if any. */
  readonly path: string;
}

/** `place` is the source as written, if its parts can be reached through it. */
export function notConsumable(
  span: SourceLocation,
  whole: Type,
  { type, path }: Unconsumable,
  place?: string,
): Problem {
  const related = labels([
    type.kind === "named" ? type.declaredAt : undefined,
    isToken(type) ? "declared as another contract's token" : "declared without `consumable`",
  ]);
  if (path) {
    return error(
      "not-consumable",
      span,
      `Consuming this would destroy the ${quoted(type)} that its field \`${path}\` may hold, and ${quoted(type)} is not consumable.`,
      {
        related,
        hint: place
          ? `Empty that field first: \`${place}.${path} --> …\`.`
          : "Flow each value into a variable or through a transformer, empty that field there, and consume what is left.",
      },
    );
  }
  const message =
    whole === type
      ? `${quoted(type)} is not consumable, so it cannot flow to \`consume\`.`
      : `Consuming this ${quoted(whole)} would destroy the ${quoted(type)} in it, which is not consumable.`;
  const hint = isToken(type)
    ? `Only its own contract can destroy a token. Send it to an address: \`… --> ${type.name}[a]\`.`
    : type.kind === "named"
      ? `If destroying it is intended, add \`consumable\` to the modifiers of \`${type.name}\`.`
      : type.kind === "ether"
        ? "Ether is never destroyed. Send it to an address: `… --> a.balance`."
        : `Add \`consumable\` to the bound of ${quoted(type)}.`;
  return error("not-consumable", span, message, { related, hint });
}
