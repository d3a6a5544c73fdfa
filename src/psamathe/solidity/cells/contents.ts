// Whole values into and out of cells.
import {
  elementOf,
  entryOf,
  heldType,
  isScalar,
  recordOf,
  selectorType,
  someType,
} from "../../core/type-facts.ts";
import type { Type } from "../../core/types.ts";
import type { Body } from "../contract-unit.ts";
import { isStoredAsInMemory } from "../state/packing.ts";
import { binary, loading, not, sol, stable, ZERO } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { itemAt, lengthOf, newArray, singleton } from "../values/arrays.ts";
import { asSelector, convert, copied, mappingKey } from "../values/convert.ts";
import { emptyCode } from "../values/literals.ts";
import { isFlat, isOption, isWord, localType, memoryType, pin } from "../values/memory-type.ts";
import { buildRecord, fieldsOf, member } from "../values/records.ts";
import {
  arrayLength,
  assign,
  cellHelper,
  changing,
  fieldCell,
  isStored,
  itemCell,
  partOf,
} from "./cell.ts";
import type { Cell, Stored } from "./cell.ts";
import { elementsOf } from "./elements.ts";
import { entriesOf, keyOfEntry, storedKeys } from "./entries.ts";
import { unlinkAll } from "./linking.ts";
import { arrayOfOptional, fillSlot, setFilled, slotOf } from "./slot.ts";
import { storedItems } from "./stored-set.ts";

/** Whether Solidity copies it between memory and storage by itself. */
function isNative({ type, layout }: Pick<Cell, "type" | "layout">): boolean {
  if (type.kind === "collection") return type.form === "list" && isScalar(type.element.type);
  return isStoredAsInMemory(type) && !layout?.isInline;
}

/** Whether one assignment replaces all that it holds. */
function isAssignable(cell: Cell): boolean {
  return isStored(cell) ? isNative(cell) && !cell.isPointer && !cell.link : !cell.flag;
}

/** The value, for a use that does not keep it. */
export function peek(body: Body, cell: Cell): Code {
  if (isStored(cell)) return load(body, cell);
  if (!cell.flag) return cell.code;
  return arrayOfOptional(body, elementOf(cell.type).type, cell.flag, cell.code);
}

/** The value, sharing nothing with the cell once it is in a variable or passed on. */
export function load(outer: Body, cell: Cell): Code {
  if (!isStored(cell)) return copied(outer, peek(outer, cell), cell.type);
  if (isWord(cell.type)) return loading(cell.code, memoryType(outer.file, cell.type));
  if (isNative(cell)) return cell.code;
  if (cell.flag) return arrayOfOptional(outer, elementOf(cell.type).type, cell.flag, cell.code);
  return cellHelper(outer, "load", cell, [], () => ({
    parameters: {},
    result: localType(outer.file, cell.type),
    write: (body, self) => body.return(loadParts(body, { ...self, layout: cell.layout })),
  }));
}

function loadParts(body: Body, cell: Stored): Code {
  const { type } = cell;
  if (recordOf(type))
    return buildRecord(
      body,
      type,
      fieldsOf(type).map(({ name }) => load(body, fieldCell(body, cell, name))),
    );
  const element = elementOf(type).type;
  const slot = slotOf(cell);
  if (slot) {
    body.if(not(slot.isFilled), () => body.return(emptyCode(body, type)));
    return singleton(body, element, load(body, slot.content));
  }
  const items = itemsOf(cell);
  const result = newArray(body, "result", element, arrayLength(items));
  body.for(lengthOf(result), (i) => {
    let item = load(body, itemCell(items, i));
    if (type.kind === "map") {
      const key = pin(body, "key", type.key, item);
      const value = load(
        body,
        entriesOf(body, cell, type).valueAt(asSelector(body, key, type.key)),
      );
      item = buildRecord(body, entryOf(type), [
        convert(body, key, type.key, heldType(type.key)),
        value,
      ]);
    }
    body.line(sol`${result}[${i}] = ${item}`);
  });
  return result;
}

/** The array of a collection's elements, or of a map's keys. */
export function itemsOf(cell: Stored): Stored {
  const { type } = cell;
  if (type.kind === "map") return itemsOf(storedKeys(cell, type));
  return type.kind === "collection" && type.form === "set" ? storedItems(cell) : cell;
}

/** Takes the value out, and leaves the cell empty. */
export function moveOut(body: Body, cell: Cell, name: string): Code {
  const value = {
    ...body.declare(name, localType(body.file, cell.type), peek(body, cell), { isFixed: true }),
    isStable: true,
  };
  clear(body, cell);
  return value;
}

/** Puts a value into a cell that is empty. The cell takes over the value's memory. */
export function store(outer: Body, cell: Cell, value: Code): void {
  if (isAssignable(cell)) return assign(outer, cell, value);
  if (cell.link || cell.flag) return storeParts(outer, cell, pin(outer, "items", cell.type, value));
  outer.line(
    cellHelper(outer, "store", cell, [value], () => ({
      parameters: { contents: localType(outer.file, cell.type) },
      write: (body, self, { contents }) => storeParts(body, self, contents),
    })),
  );
}

export function storeFields(body: Body, cell: Cell, record: Code): void {
  for (const { name } of fieldsOf(cell.type))
    store(body, fieldCell(body, cell, name), member(body.file, record, cell.type, name));
}

function storeParts(body: Body, cell: Cell, value: Code): void {
  const { type } = cell;
  if (recordOf(type)) return storeFields(body, cell, value);
  if (isOption(type))
    return body.if(binary(lengthOf(value), "!=", ZERO), () =>
      fillSlot(body, cell, itemAt(value, ZERO)),
    );
  body.for(lengthOf(value), (i) => {
    const item = sol`${value}[${i}]`;
    if (type.kind !== "map") return elementsOf(body, cell).add(item);
    const entries = entriesOf(body, cell, type);
    const key = pin(body, "key", type.key, keyOfEntry(body, item, entryOf(type)));
    entries.addKey(key);
    store(
      body,
      entries.valueAt(asSelector(body, key, type.key)),
      member(body.file, item, entryOf(type), "value"),
    );
  });
}

/** Puts a value in place of whatever plain data or emptied record is there. */
export function replace(body: Body, cell: Cell, value: Code): void {
  if (isAssignable(cell)) return assign(body, cell, value);
  const pinned = pin(body, "value", cell.type, value);
  // Storing a flat value overwrites every part.
  if (!isFlat(cell.type)) clear(body, cell);
  store(body, cell, pinned);
}

/** Emptying an empty collection of anything but scalars is no write, which a call taken for a view can tell. */
export function clear(body: Body, cell: Cell): void {
  const slot = isStored(cell) ? slotOf(cell) : undefined;
  if (slot && !isScalar(slot.content.type)) body.if(slot.isFilled, () => erase(body, cell));
  else erase(body, cell);
}

/** As `clear`, but a slot is written even if it is vacant. */
export function erase(outer: Body, cell: Cell): void {
  unlinkAll(outer, cell);
  if (cell.flag && isStored(cell)) return clearParts(outer, cell);
  if (cell.flag) return outer.assign(cell.flag, stable("false"));
  const isDeletable = isOption(cell.type)
    ? !someType(cell.type, isMapping)
    : isNative(cell) || (isFlat(cell.type) && !cell.layout?.isInline);
  if (!isStored(cell) || (isDeletable && !cell.isPointer))
    return outer.line(changing(cell, sol`delete ${cell.code}`));
  outer.line(
    cellHelper(outer, "clear", cell, [], () => ({
      parameters: {},
      write: (body, self) => clearParts(body, { ...self, layout: cell.layout }),
    })),
  );
}

function clearParts(body: Body, cell: Stored): void {
  const { type } = cell;
  if (recordOf(type)) {
    for (const { name } of fieldsOf(type)) clear(body, fieldCell(body, cell, name));
    return;
  }
  const slot = slotOf(cell);
  if (slot) {
    clear(body, slot.content);
    return setFilled(body, cell, slot, stable("false"));
  }
  const items = itemsOf(cell);
  const named = (i: Code, element: Type): Code =>
    asSelector(body, load(body, itemCell(items, i)), element);
  if (type.kind === "map") {
    body.for(arrayLength(items), (i) =>
      clear(
        body,
        entriesOf(body, cell, type).valueAt(
          pin(body, "key", selectorType(type.key), named(i, type.key)),
        ),
      ),
    );
    return clear(body, storedKeys(cell, type));
  }
  const element = elementOf(type).type;
  if (items !== cell) {
    body.for(arrayLength(items), (i) =>
      body.line(
        changing(
          cell,
          sol`delete ${partOf(cell, "positions")}[${mappingKey(named(i, element), element)}]`,
        ),
      ),
    );
  }
  const count = body.declare("count", "uint256", arrayLength(items));
  body.for(count, () => popItem(body, items));
}

export function pushItem(body: Body, array: Stored, item: Code): void {
  if (isNative({ type: elementOf(array.type).type }))
    return body.line(changing(array, sol`${array.code}.push(${item})`));
  body.line(changing(array, sol`${array.code}.push()`));
  store(body, lastItem(array), item);
}

/** `pop` clears arrays and structs, but not the mappings inside them. */
export function popItem(body: Body, array: Stored): void {
  if (someType(elementOf(array.type).type, isMapping)) clear(body, lastItem(array));
  body.line(changing(array, sol`${array.code}.pop()`));
}

function isMapping(type: Type): boolean {
  return type.kind === "map" || (type.kind === "collection" && type.form === "set");
}

export function lastItem(array: Cell): Cell {
  return itemCell(array, sol`${arrayLength(array)} - 1`);
}
