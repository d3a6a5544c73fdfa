// The verifier has proved these quantities. Testing them again shows a mistake that both checkers share.

import {
  heldType,
  isAsset,
  isAssetSlot,
  isPlainSlot,
  recordOf,
  shapeOf,
} from "../core/type-facts.ts";
import type { Qualified, Quantity, Type } from "../core/types.ts";
import { partsOf } from "../report/parts.ts";
import { isEmpty } from "../report/value.ts";
import type { Typed, Value } from "../report/value.ts";
import { at, items } from "./values.ts";

/** A bug of the compiler, and no failure of the program: nothing catches it. */
export class FalseQuantity extends Error {
  constructor(name: string, quantity: Quantity) {
    super(`The checker said that ${name} is \`${quantity}\`, and it is not.`);
  }
}

/** `value` has the `heldType` of `type`. */
export function assertQuantity(value: Value, { quantity, type }: Qualified, name: string): void {
  if (!hasQuantity(value, type, quantity)) throw new FalseQuantity(name, quantity);
}

function hasQuantity(value: Value, type: Type, quantity: Quantity): boolean {
  if (quantity === "any") return true;
  if (quantity === "empty") return isEmpty({ type: heldType(type), value });
  // A plain slot records no vacancy, so `one` is what makes it count as filled.
  if (isPlainSlot(type)) return true;
  if (shapeOf(type) === "amount") return value !== 0n;
  return quantity === "one" ? items(value).length === 1 : items(value).length > 0;
}

/** Also of the fields of a record. An element is tested when a stage or a filter looks at it. */
export function assertDeclared(value: Value, declared: Qualified, name: string): void {
  assertQuantity(value, declared, name);
  const record = isAssetSlot(declared.type) ? items(value)[0] : value;
  if (record === undefined || declared.quantity === "empty") return;
  for (const [index, field] of recordOf(declared.type)?.fields.entries() ?? [])
    assertDeclared(at(record, index), field, `${name}.${field.name}`);
}

/** For what is about to be dropped or overwritten. An unnamed record may still be around its emptied fields. */
export function assertNoAsset(contents: Typed, name: string): void {
  if (!isAsset(contents.type)) return;
  const isAssetItself = ({ type, value }: Typed): boolean =>
    isAsset(type) &&
    type.kind !== "record" &&
    shapeOf(type) !== "collection" &&
    (shapeOf(type) === "slot" || value !== 0n);
  if (partsOf(contents).some(isAssetItself)) throw new FalseQuantity(name, "empty");
}
