import {
  elementOf,
  entryOf,
  heldType,
  ownsKeys,
  selectorType,
  shapeOf,
} from "../../core/type-facts.ts";
import type { MapType, Type } from "../../core/types.ts";
import type { Cell } from "../cells/cell.ts";
import { moveOut, peek } from "../cells/contents.ts";
import { elementsOf } from "../cells/elements.ts";
import { entriesOf, keyOfEntry } from "../cells/entries.ts";
import { isEmpty } from "../cells/measure.ts";
import type { Body } from "../contract-unit.ts";
import { not } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { asSelector, convert, equal } from "../values/convert.ts";
import { pin } from "../values/memory-type.ts";
import { buildRecord } from "../values/records.ts";

/** A collection or slot, as something from which elements are picked by value. Values are stable. */
export interface Selectable {
  readonly element: Type;
  /** What a value names: the element, or an entry's key. */
  readonly named: Type;
  readonly nameOf: (element: Code) => Code;
  readonly has: (value: Code) => Code;
  /** Removes an element that is there, and gives it as stable code. */
  readonly remove: (value: Code) => Code;
}

export function selectableOf(body: Body, cell: Cell): Selectable {
  const { type } = cell;
  if (type.kind === "map") return selectableMap(body, cell, type);
  const element = elementOf(type).type;
  const nameOf = (item: Code): Code => asSelector(body, item, element);
  if (shapeOf(type) === "collection")
    return { element, named: element, nameOf, ...elementsOf(body, cell) };
  return {
    element,
    named: element,
    nameOf,
    has: (value) => equal(nameOf(peek(body, cell)), value, selectorType(type)),
    remove: () => moveOut(body, cell, "element"),
  };
}

function selectableMap(body: Body, cell: Cell, map: MapType): Selectable {
  const entries = entriesOf(body, cell, map);
  const entry = entryOf(map);
  return {
    element: entry,
    named: map.key,
    nameOf: (item) => asSelector(body, keyOfEntry(body, item, entry), map.key),
    has: (key) => (ownsKeys(map) ? entries.hasKey(key) : not(isEmpty(body, entries.valueAt(key)))),
    remove: (key) => {
      const value = moveOut(body, entries.valueAt(key), "value");
      const removed = convert(body, entries.removeKey(key), map.key, heldType(map.key));
      return pin(body, "entry", entry, buildRecord(body, entry, [removed, value]));
    },
  };
}
