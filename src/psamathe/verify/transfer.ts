// Taking from a value and putting into one. What travels is described as a list of its elements.

import { elementOf, heldType, isAsset, ownsKeys, recordOf, shapeOf } from "../core/type-facts.ts";
import { sameType } from "../core/type-name.ts";
import type { MapType, Quantity, Type } from "../core/types.ts";
import { convert } from "./assets.ts";
import {
  ANY,
  MANY,
  NEVER,
  ONE,
  SIZES,
  SOME,
  ZERO,
  collection,
  emptyOf,
  join,
  part,
  plus,
  record,
} from "./facts.ts";
import type { Facts } from "./facts.ts";
import { behindKey } from "./places.ts";
import { prove } from "./proof.ts";

/** How many elements a selector asks for. */
export type Asked = Quantity | "every";

/** `known` says whether a plain slot counts as filled. `type` is a `heldType`. */
export function elementsOf(facts: Facts, type: Type, known: Quantity = "one"): Facts {
  if (shapeOf(type) === "collection") return facts;
  return collection(shapeOf(type) === "amount" ? ONE : SIZES[known] & ~MANY, facts);
}

/** What a selector takes from a collection or slot, and what it leaves there. */
export function divide(
  facts: Facts,
  type: Type,
  known: Quantity | undefined,
  asked: Asked,
): [taken: Facts, left: Facts] {
  const elements = elementsOf(facts, type, known);
  if (asked === "every") return [elements, emptyOf(type)];
  const { sizes } = elements;
  const fewer = sizes & MANY ? ANY : sizes & ONE ? ZERO : 0;
  const taken = collection((sizes | fewer) & SIZES[asked], part(elements));
  if (asked === "empty") return [taken, facts];
  if (shapeOf(type) === "slot")
    return [taken, asked === "any" ? join(facts, emptyOf(type)) : emptyOf(type)];
  return [taken, collection(asked === "any" ? sizes | fewer : fewer, part(elements))];
}

/** What a place of this `heldType` holds after the `arriving` elements have entered it. */
export function put(facts: Facts, type: Type, arriving: Facts, element: Type): Facts {
  const { sizes } = arriving;
  if ((sizes & SOME) === 0) return sizes ? facts : NEVER;
  if (type.kind === "map") return putEntries(facts, type, part(arriving), element);

  const each = convert(part(arriving), element, elementOf(type).type);
  const otherwise = sizes & ZERO ? facts : NEVER;
  if (shapeOf(type) === "amount") {
    const sum = plus(facts.sizes, each.sizes);
    return join({ sizes: sum & SOME ? sum | SOME : sum, parts: [] }, otherwise);
  }
  if (type.kind !== "collection") return join(each, otherwise);
  // A full option refuses what arrives.
  if (type.form === "option") return join(collection(ONE, each), otherwise);
  return collection(plus(facts.sizes, sizes), join(part(facts), each));
}

function putEntries(map: Facts, type: MapType, entry: Facts, element: Type): Facts {
  const withKey = (key: Facts, keyType: Type): Facts => {
    const value = emptyOf(heldType(type.value));
    const added = record([convert(key, keyType, heldType(type.key)), value]);
    return collection(ANY, join(part(map), added));
  };
  if (ownsKeys(type) && sameType(element, type.key)) return withKey(entry, element);

  const fields = recordOf(element)?.fields ?? [];
  const keyAt = fields.findIndex(({ name }) => name === "key");
  const [key, value] = [fields[keyAt], fields[1 - keyAt]];
  const isWhole = element.kind === "record" || !isAsset(element);
  prove(!!key && !!value && fields.length === 2 && isWhole, "a map takes entries");
  let result = withKey(part(entry, keyAt), heldType(key.type));
  const place = behindKey({ facts: result, set: (facts) => (result = facts) }, type);
  const contents = elementsOf(part(entry, 1 - keyAt), heldType(value.type));
  place.set(put(place.facts, heldType(type.value), contents, elementOf(value.type).type));
  return result;
}
