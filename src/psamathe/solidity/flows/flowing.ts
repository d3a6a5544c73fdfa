import { elementOf, ownsKeys, shapeOf } from "../../core/type-facts.ts";
import type { MapType, Type } from "../../core/types.ts";
import { arrayLength, cellHelper, fieldCell, itemCell } from "../cells/cell.ts";
import { isEmpty } from "../cells/measure.ts";
import type { Body } from "../contract-unit.ts";
import { not } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { arrayBuilder, forEachItem, listType } from "../values/arrays.ts";
import { pin } from "../values/memory-type.ts";

/** What is on its way through a flow: one element, or an array in memory. The code is stable. */
export type Flowing = One | Many;

export interface One {
  readonly kind: "one";
  readonly element: Type;
  readonly value: Code;
}

export interface Many {
  readonly kind: "many";
  readonly element: Type;
  readonly items: Code;
}

export function forEachElement(body: Body, flowing: Flowing, visit: (element: Code) => void): void {
  if (flowing.kind === "one") visit(flowing.value);
  else forEachItem(body, flowing.items, visit);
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
