import {
  collectionOf,
  entryOf,
  heldType,
  isAssetSlot,
  ownsKeys,
  selectorType,
} from "../../core/type-facts.ts";
import type { MapType, Type } from "../../core/types.ts";
import type { Body } from "../contract-unit.ts";
import { binary, not, sol } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { concatenated, singleton, without } from "../values/arrays.ts";
import { convert, fromSelector, mappingKey } from "../values/convert.ts";
import { emptyCode } from "../values/literals.ts";
import { localType, pin } from "../values/memory-type.ts";
import { buildRecord, fieldType, member } from "../values/records.ts";
import { arrayLength, assign, cellHelper, inside, isStored, itemCell, partOf } from "./cell.ts";
import type { Cell, Stored } from "./cell.ts";
import { elementsOf, indexIn } from "./elements.ts";

/** A map or linking, wherever it is kept. A `key` has the `selectorType` of its keys. */
export interface Entries {
  /** Where the key is not listed this is empty, and nothing may be put into it. */
  readonly valueAt: (key: Code) => Cell;
  /** As `valueAt`, but searches once and now, so that a key inside it does not repeat the search. */
  readonly enter: (key: Code) => Cell;
  /** For a map that owns its keys. */
  readonly hasKey: (key: Code) => Code;
  /** Lists a key that is not listed yet. */
  readonly addKey: (element: Code) => void;
  /** Makes sure that a plain key is listed. */
  readonly listKey: (key: Code) => void;
  /** Removes a listed key whose value is empty, and gives it. */
  readonly removeKey: (key: Code) => Code;
}

export function entriesOf(body: Body, cell: Cell, map: MapType): Entries {
  return isStored(cell) ? storedEntries(body, cell, map) : memoryEntries(body, cell, map);
}

/** The key of an entry in memory. */
export function keyOfEntry(body: Body, entry: Code, type: Type): Code {
  const key = member(body.file, entry, type, "key");
  return isAssetSlot(fieldType(type, "key")) ? sol`${key}[0]` : key;
}

export function storedKeys(cell: Stored, map: MapType): Stored {
  return {
    type: collectionOf("set", map.key),
    code: partOf(cell, "keys"),
    layout: cell.layout.keys(map),
  };
}

function storedEntries(body: Body, cell: Stored, map: MapType): Entries {
  const { layout } = cell;
  const keys = layout.keepsKeys(map) ? elementsOf(body, storedKeys(cell, map)) : undefined;
  const valueAt = (key: Code): Cell => ({
    type: heldType(map.value),
    code: inside(
      cell,
      sol`${layout.struct ? partOf(cell, "values") : cell.code}[${mappingKey(key, map.key)}]`,
    ),
    layout: layout.values(map),
    link: layout.has("holders") ? { linking: cell, key } : undefined,
    key: layout.values(map).tracked && key,
  });
  return {
    valueAt,
    enter: valueAt,
    hasKey: (key) => elementsOf(body, storedKeys(cell, map)).has(key),
    addKey: (element) => keys?.add(element),
    listKey: (key) =>
      keys && body.if(not(keys.has(key)), () => keys.add(fromSelector(body, key, map.key))),
    removeKey: (key) => keys?.remove(key) ?? fromSelector(body, key, map.key),
  };
}

function memoryEntries(body: Body, cell: Cell, map: MapType): Entries {
  const entry = entryOf(map);
  const find = (inner: Body, self: Cell, key: Code): Code =>
    indexIn(inner, self, map.key, key, (within, item) => keyOfEntry(within, item.code, entry));
  const hasKey = (key: Code): Code => binary(find(body, cell, key), "<", arrayLength(cell));
  const addKey = (element: Code): void => {
    const added = buildRecord(body, entry, [
      convert(body, element, map.key, heldType(map.key)),
      emptyCode(body, heldType(map.value)),
    ]);
    assign(body, cell, concatenated(body, entry, cell.code, singleton(body, entry, added)));
  };
  const entryAt = (wanted: Code): Code =>
    cellHelper(body, "entryIn", cell, [wanted], () => ({
      doc: "The entry with this key, or else an empty one.",
      parameters: { key: localType(body.file, selectorType(map.key)) },
      result: localType(body.file, entry),
      write: (inner, self, { key }) => {
        const index = inner.declare("index", "uint256", find(inner, self, key));
        inner.if(binary(index, "<", arrayLength(self)), () =>
          inner.return(itemCell(self, index).code),
        );
        inner.return(emptyCode(inner, entry));
      },
    }));
  const valueOf = (found: Code): Cell => ({
    type: heldType(map.value),
    code: member(body.file, found, entry, "value"),
  });
  return {
    valueAt: (key) => valueOf(entryAt(key)),
    enter: (key) => valueOf(body.declare("entry", localType(body.file, entry), entryAt(key))),
    hasKey,
    addKey,
    listKey: (key) => body.if(not(hasKey(key)), () => addKey(fromSelector(body, key, map.key))),
    removeKey: (key) => {
      const index = body.declare("index", "uint256", find(body, cell, key));
      const removed = ownsKeys(map)
        ? pin(body, "key", map.key, keyOfEntry(body, itemCell(cell, index).code, entry))
        : fromSelector(body, key, map.key);
      assign(body, cell, without(body, entry, cell.code, index, false));
      return removed;
    },
  };
}
