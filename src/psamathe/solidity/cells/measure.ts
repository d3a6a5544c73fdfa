import { ownsKeys, recordOf, selectorType, shapeOf } from "../../core/type-facts.ts";
import type { MapType } from "../../core/types.ts";
import type { Body } from "../contract-unit.ts";
import { binary, conditional, not, ONE, sol, stable, ZERO } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { arithmetic } from "../values/arithmetic.ts";
import { lengthOf } from "../values/arrays.ts";
import { asBytes, asSelector } from "../values/convert.ts";
import { emptyCode } from "../values/literals.ts";
import { isText, memoryType, pin } from "../values/memory-type.ts";
import { fieldsOf } from "../values/records.ts";
import { arrayLength, cellHelper, fieldCell, inside, isStored, itemCell } from "./cell.ts";
import type { Cell } from "./cell.ts";
import { itemsOf, load } from "./contents.ts";
import { elementsOf } from "./elements.ts";
import { entriesOf, storedKeys } from "./entries.ts";
import { slotOf } from "./slot.ts";

/** A plain slot is empty when it holds its default value. */
export function isEmpty(outer: Body, cell: Cell): Code {
  const { type } = cell;
  const slot = slotOf(cell);
  if (slot) return not(slot.isFilled);
  if (type.kind === "collection" || (type.kind === "map" && ownsKeys(type)))
    return binary(sizeOf(outer, cell), "==", ZERO);
  if (isText(type)) return binary(inside(cell, lengthOf(asBytes(cell.code, type))), "==", ZERO);
  if (memoryType(outer.file, type) === "bool") return not(cell.code);
  if (type.kind !== "map" && !recordOf(type))
    return binary(cell.code, "==", emptyCode(outer, type));
  return cellHelper(outer, "isEmpty", cell, [], () => ({
    parameters: {},
    result: "bool",
    write: (body, self) => {
      const test = (part: Cell): void =>
        body.if(not(isEmpty(body, part)), () => body.return(stable("false")));
      if (type.kind === "map") forEachValue(body, self, type, test);
      else for (const { name } of fieldsOf(type)) test(fieldCell(body, self, name));
      body.return(stable("true"));
    },
  }));
}

/** The number of elements, or of listed keys. */
export function sizeOf(body: Body, cell: Cell): Code {
  if (cell.type.kind !== "map") return elementsOf(body, cell).size();
  if (!isStored(cell)) return arrayLength(cell);
  if (!ownsKeys(cell.type)) cell.layout.demand("listed");
  return elementsOf(body, storedKeys(cell, cell.type)).size();
}

export function totalOf(outer: Body, cell: Cell): Code {
  const { type } = cell;
  if (shapeOf(type) === "amount") return load(outer, cell);
  if (shapeOf(type) === "slot") return conditional(isEmpty(outer, cell), ZERO, ONE);
  if (type.kind !== "map") return sizeOf(outer, cell);
  return cellHelper(outer, "totalOf", cell, [], () => ({
    parameters: {},
    result: "uint256",
    mayFail: true,
    write: (body, self) => {
      const sum = body.declare("sum", "uint256", ZERO);
      forEachValue(body, self, type, (value) =>
        body.line(sol`${sum} = ${arithmetic(body, "+", sum, totalOf(body, value))}`),
      );
      body.return(sum);
    },
  }));
}

/** A plain key may stay listed when its value is empty, and is then no entry. */
export function entryCount(outer: Body, cell: Cell): Code {
  const { type } = cell;
  if (type.kind !== "map" || ownsKeys(type)) return sizeOf(outer, cell);
  return cellHelper(outer, "lengthOf", cell, [], () => ({
    parameters: {},
    result: "uint256",
    write: (body, self) => {
      const count = body.declare("count", "uint256", ZERO);
      forEachValue(body, self, type, (value) =>
        body.if(not(isEmpty(body, value)), () => body.line(sol`++${count}`)),
      );
      body.return(count);
    },
  }));
}

function forEachValue(body: Body, cell: Cell, map: MapType, visit: (value: Cell) => void): void {
  if (!isStored(cell))
    return body.for(arrayLength(cell), (i) => visit(fieldCell(body, itemCell(cell, i), "value")));
  const keys = itemsOf(cell);
  body.for(arrayLength(keys), (i) => {
    const key = pin(
      body,
      "key",
      selectorType(map.key),
      asSelector(body, load(body, itemCell(keys, i)), map.key),
    );
    visit(entriesOf(body, cell, map).valueAt(key));
  });
}
