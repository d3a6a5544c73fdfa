import { elementOf, selectorType } from "../../core/type-facts.ts";
import type { Type } from "../../core/types.ts";
import type { Body } from "../contract-unit.ts";
import { binary, sol } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { concatenated, singleton, without } from "../values/arrays.ts";
import { asSelector, equal } from "../values/convert.ts";
import { isOption, localType, pin } from "../values/memory-type.ts";
import { arrayLength, assign, cellHelper, isStored, itemCell } from "./cell.ts";
import type { Cell } from "./cell.ts";
import { load, peek, popItem, pushItem, replace } from "./contents.ts";
import { unlink, withLink } from "./linking.ts";
import { slotElements, slotOf } from "./slot.ts";
import { storedSet } from "./stored-set.ts";

/** A list, set or option, wherever it is kept. Values have its `selectorType`, and are stable. */
export interface Elements {
  readonly size: () => Code;
  readonly has: (value: Code) => Code;
  /** Removes an element that is there, and gives it as stable code. */
  readonly remove: (value: Code) => Code;
  /** Adds an element for which there is room. */
  readonly add: (element: Code) => void;
}

export function elementsOf(body: Body, cell: Cell): Elements {
  const slot = slotOf(cell);
  if (slot) return slotElements(body, cell, slot);
  const isSet = cell.type.kind === "collection" && cell.type.form === "set";
  return withLink(
    body,
    cell,
    isSet && isStored(cell) ? storedSet(body, cell) : array(body, cell, !isSet),
  );
}

function array(body: Body, cell: Cell, keepsOrder: boolean): Elements {
  const element = elementOf(cell.type).type;
  const find = (value: Code): Code =>
    indexIn(body, cell, element, value, (inner, item) => peek(inner, item));
  return {
    size: () => arrayLength(cell),
    has: (value) => binary(find(value), "<", arrayLength(cell)),
    remove: (value) =>
      removeItem(
        body,
        cell,
        { ...body.declare("index", "uint256", find(value)), isStable: true },
        keepsOrder,
      ),
    add: (item) => {
      if (isStored(cell)) return pushItem(body, cell, item);

      assign(
        body,
        cell,
        isOption(cell.type)
          ? singleton(body, element, item)
          : concatenated(body, element, cell.code, singleton(body, element, item)),
      );
    },
  };
}

function removeItem(body: Body, cell: Cell, index: Code, keepsOrder: boolean): Code {
  const element = elementOf(cell.type).type;
  const removed = pin(body, "element", element, peek(body, itemCell(cell, index)));
  if (isStored(cell)) body.line(closeGap(body, cell, index));
  else assign(body, cell, without(body, element, cell.code, index, keepsOrder));
  return removed;
}

/** Removes the element of a list at a position that is there, and gives it as stable code. */
export function removeAt(body: Body, list: Cell, position: Code): Code {
  const removed = removeItem(body, list, position, true);
  if (list.link)
    unlink(body, list.link.linking, asSelector(body, removed, elementOf(list.type).type));
  return removed;
}

/** The position of the first item whose `part` reads as `wanted`, or else the array's length. */
export function indexIn(
  outer: Body,
  cell: Cell,
  type: Type,
  wanted: Code,
  part: (body: Body, item: Cell) => Code,
): Code {
  return cellHelper(outer, "findIn", cell, [wanted], () => ({
    parameters: { value: localType(outer.file, selectorType(type)) },
    result: "uint256",
    write: (body, self, { value }) => {
      body.for(arrayLength(self), (i) => {
        body.if(
          equal(asSelector(body, part(body, itemCell(self, i)), type), value, selectorType(type)),
          () => body.return(i),
        );
      });
      body.return(arrayLength(self));
    },
  }));
}

function closeGap(outer: Body, cell: Cell, position: Code): Code {
  return cellHelper(outer, "removeFrom", cell, [position], () => ({
    parameters: { gap: "uint256" },
    write: (body, self, { gap }) => {
      body.for(
        arrayLength(self),
        (i) => replace(body, itemCell(self, sol`${i} - 1`), load(body, itemCell(self, i))),
        { from: sol`${gap} + 1` },
      );
      if (isStored(self)) popItem(body, self);
    },
  }));
}
