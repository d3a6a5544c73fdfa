import { collectionOf, elementOf, ownsKeys, shapeOf } from "../../core/type-facts.ts";
import type { MapType, Type } from "../../core/types.ts";
import { arrayLength, cellHelper, fieldCell, itemCell } from "../cells/cell.ts";
import { isEmpty } from "../cells/measure.ts";
import { arrayOfOptional } from "../cells/slot.ts";
import type { Body } from "../contract-unit.ts";
import { binary, not, ZERO } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { arrayBuilder, forEachItem, lengthOf, listType } from "../values/arrays.ts";
import { pin } from "../values/memory-type.ts";

/** What is on its way through a flow: one element, perhaps one, or an array in memory. The code is stable. */
export type Flowing = One | Maybe | Many;

export interface One {
  readonly kind: "one";
  readonly element: Type;
  readonly value: Code;
}

export interface Maybe {
  readonly kind: "maybe";
  readonly element: Type;
  readonly isPresent: Code;
  /** Means nothing unless it is present. */
  readonly value: Code;
}

export interface Many {
  readonly kind: "many";
  readonly element: Type;
  readonly items: Code;
}

export function forEachElement(body: Body, flowing: Flowing, visit: (element: Code) => void): void {
  if (flowing.kind === "one") visit(flowing.value);
  else if (flowing.kind === "maybe") body.if(flowing.isPresent, () => visit(flowing.value));
  else forEachItem(body, flowing.items, visit);
}

/** For code that has no shorter way with what may be absent. */
export function withoutMaybe(body: Body, flowing: Flowing): One | Many {
  if (flowing.kind !== "maybe") return flowing;
  const { element, isPresent, value } = flowing;
  const items = arrayOfOptional(body, element, isPresent, value);
  return { kind: "many", element, items: pin(body, "items", collectionOf("list", element), items) };
}

/** Undefined where there is always an element. */
export function isNothing(flowing: Flowing): Code | undefined {
  if (flowing.kind === "one") return undefined;
  return flowing.kind === "maybe"
    ? not(flowing.isPresent)
    : binary(lengthOf(flowing.items), "==", ZERO);
}

/** All of a value. */
export function flowingFrom(body: Body, value: Code, type: Type): Flowing {
  if (shapeOf(type) === "collection") return elementsIn(body, value, type);
  return {
    kind: "one",
    element: type,
    value: pin(body, shapeOf(type) === "amount" ? "amount" : "value", type, value),
  };
}

export function elementsIn(body: Body, collection: Code, type: Type): Many {
  const items =
    type.kind === "map" && !ownsKeys(type) ? filledEntries(body, collection, type) : collection;
  return { kind: "many", element: elementOf(type).type, items: pin(body, "items", type, items) };
}

/** With plain keys, an entry whose value is empty is no element. */
function filledEntries(outer: Body, entries: Code, type: MapType): Code {
  const entry = elementOf(type).type;
  return cellHelper(outer, "filled", { type, code: entries }, [], () => ({
    parameters: {},
    result: listType(outer, entry),
    write: (body, self) => {
      const filled = arrayBuilder(body, "filled", entry, arrayLength(self));
      body.for(arrayLength(self), (i) => {
        const item = itemCell(self, i);
        body.if(not(isEmpty(body, fieldCell(body, item, "value"))), () => filled.push(item.code));
      });
      body.return(filled.finish());
    },
  }));
}
