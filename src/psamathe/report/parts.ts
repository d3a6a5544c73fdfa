import { elementOf, heldType, recordOf, shapeOf } from "../core/type-facts.ts";
import type { Type } from "../core/types.ts";
import type { Typed, Value } from "./value.ts";

export function itemsOf(value: Value | undefined): readonly Value[] {
  return typeof value === "object" ? value : [];
}

/** The value, and all the values inside it. */
export function partsOf({ type, value }: Typed): Typed[] {
  const parts =
    type.kind === "named"
      ? partsOf({ type: type.base, value })
      : shapeOf(type) === "collection"
        ? itemsOf(value).flatMap((item) => partsOf({ type: elementOf(type).type, value: item }))
        : (recordOf(type)?.fields.flatMap((field, index) =>
            partsHeld(field.type, itemsOf(value)[index] ?? []),
          ) ?? []);
  return [{ type, value }, ...parts];
}

/** As `partsOf`, for a place, where an asset slot is an array of no or one value. */
export function partsHeld(type: Type, value: Value): Typed[] {
  return partsOf({ type: heldType(type), value });
}
