import { isAsset, isAssetSlot, isPlainSlot, recordOf } from "../../core/type-facts.ts";
import type { Qualified, Quantity, Type } from "../../core/types.ts";
import { ANY, fieldHolding, ifNotDefault, retype } from "./holding.ts";
import type { Holding } from "./holding.ts";
import { fits } from "./quantity.ts";

/** A part of a value that breaks its declared quantity. An empty `path` is the value itself. */
export interface Misfit {
  readonly path: string;
  readonly holding: Holding;
  readonly declared: Quantity;
}

/** Tests a value of type `from`, and all its parts, against a type that it converts to. */
export function findMisfit(
  holding: Holding,
  from: Type,
  to: Qualified,
  path = "",
): Misfit | undefined {
  if (holding.hasError || from.kind === "unknown" || to.type.kind === "unknown") return undefined;
  const converted = retype(holding, from, to.type);
  const alwaysReads = isPlainSlot(to.type) && to.quantity !== "empty";
  if (!alwaysReads && !fits(converted.quantity, to.quantity)) {
    return { path, holding: converted, declared: to.quantity };
  }
  if (holding.quantity === "empty" && isAssetSlot(from)) return undefined;
  return findMisfitInside(holding, from, to.type, path);
}

export function findMisfitInside(
  holding: Holding,
  from: Type,
  to: Type,
  path = "",
): Misfit | undefined {
  const inside = (part: string): string => (path ? `${path}.${part}` : part);
  if (from.kind === "collection" && to.kind === "collection" && from !== to) {
    return findMisfit(
      { quantity: from.element.quantity },
      from.element.type,
      to.element,
      `${path}[…]`,
    );
  }
  // Any map may hold defaults, so its keys and values are compared by their declarations alone.
  if (from.kind === "map" && to.kind === "map" && from !== to) {
    return (
      findMisfitInside(ANY, from.key, to.key, `${path}[…]`) ??
      findMisfitInside(ANY, from.value, to.value, `${path}[…]`)
    );
  }
  for (const field of recordOf(from)?.fields ?? []) {
    const target = recordOf(to)?.fields.find(({ name }) => name === field.name);
    const misfit =
      target && findMisfit(fieldHolding(holding, field), field.type, target, inside(field.name));
    if (misfit) return misfit;
  }
  return undefined;
}

/** Whether plain data misses its target only where it may be a default, which a run can find out. */
export function fitsUnlessDefault(holding: Holding, from: Type, to: Qualified): boolean {
  return (
    !isAsset(to.type) &&
    findMisfit(holding, from, to) !== undefined &&
    findMisfit(ifNotDefault(holding), from, to) === undefined
  );
}
