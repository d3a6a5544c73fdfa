// Where values change type or cease to exist: the places where an asset could be forged or lost.

import { elementOf, heldType, isAsset, recordOf, shapeOf } from "../core/type-facts.ts";
import { sameType } from "../core/type-name.ts";
import type { Type } from "../core/types.ts";
import { NEVER, ONE, ZERO, collection, emptyOf, isEmpty, join, part, record } from "./facts.ts";
import type { Facts } from "./facts.ts";
import { prove } from "./proof.ts";

/** Whether `test` is true of some asset that may be in the value. */
function mayHold(facts: Facts, type: Type, test: (asset: Type) => boolean): boolean {
  if (facts === NEVER || !isAsset(type)) return false;
  if (shapeOf(type) === "collection") return mayHold(part(facts), elementOf(type).type, test);
  if (shapeOf(type) === "amount" && isEmpty(facts)) return false;
  if (type.kind === "record")
    return type.fields.some((field, at) => mayHold(part(facts, at), heldType(field.type), test));
  return test(type) || (type.kind === "named" && mayHold(facts, type.base, test));
}

export function drop(facts: Facts, type: Type): void {
  prove(!mayHold(facts, type, () => true), "no asset is dropped");
}

export function consume(facts: Facts, type: Type): void {
  const isProtected = (asset: Type): boolean =>
    asset.kind === "named" ? !asset.consumable : asset.kind !== "contract";
  prove(!mayHold(facts, type, isProtected), "only what is consumable is consumed");
}

/** A value as another type. A `copy` leaves its assets where they are, and otherwise they go on. */
export function convert(facts: Facts, from: Type, to: Type, how: "move" | "copy" = "move"): Facts {
  if (from === to || facts === NEVER) return facts;
  if (how === "move" && isAsset(from) && !isAsset(to)) {
    drop(facts, from);
    return convert(facts, from, to, "copy");
  }
  const [wasMany, isMany] = [shapeOf(from) === "collection", shapeOf(to) === "collection"];
  if (wasMany || isMany) {
    const { sizes, parts } = wasMany ? facts : collection(ONE, facts);
    const element = convert(parts[0] ?? NEVER, elementOf(from).type, elementOf(to).type, how);
    if (isMany) return collection(sizes, element);
    prove(!isAsset(to) || (sizes & ~ONE) === 0, "a vacant slot gives no asset");
    return sizes & ZERO ? join(element, emptyOf(to)) : element;
  }
  const areRecords = from.kind === "record" && to.kind === "record";
  prove(!isAsset(to) || areRecords || sameType(from, to), "only `new` makes an asset");
  const given = recordOf(from)?.fields ?? [];
  const fields = recordOf(to)?.fields.map(({ name, type }) => {
    const at = given.findIndex((field) => field.name === name);
    const source = given[at];
    prove(source !== undefined, "a record has its fields");
    return convert(part(facts, at), heldType(source.type), heldType(type), how);
  });
  prove(!fields || fields.length === given.length, "a record keeps its fields");
  return fields ? record(fields) : facts;
}
