// An option, or an asset slot that may be vacant, is kept as a flag beside its value: always in
// storage, and in a local variable that nothing needs as a whole. Elsewhere in memory it is an array.
import { collectionOf, elementOf, selectorType } from "../../core/type-facts.ts";
import { BOOL } from "../../core/types.ts";
import type { Type } from "../../core/types.ts";
import type { Body } from "../contract-unit.ts";
import { allOf, conditional, loading, ONE, stable, ZERO } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { singleton } from "../values/arrays.ts";
import { asSelector, equal } from "../values/convert.ts";
import { emptyCode } from "../values/literals.ts";
import { isOption, localType, pin } from "../values/memory-type.ts";
import { assign, cellHelper, isStored, partOf } from "./cell.ts";
import type { Cell } from "./cell.ts";
import { erase, peek, store, storeFields } from "./contents.ts";
import type { Elements } from "./elements.ts";

export interface Slot {
  readonly isFilled: Code;
  /** While the slot is vacant this is empty in storage, and means nothing in memory. */
  readonly content: Cell;
}

export function slotOf(cell: Cell): Slot | undefined {
  if (!isOption(cell.type)) return undefined;
  const { type } = elementOf(cell.type);
  if (!isStored(cell))
    return cell.flag && { isFilled: cell.flag, content: { type, code: cell.code } };
  const layout = cell.layout.item;
  if (cell.flag)
    return { isFilled: loading(cell.flag, "bool"), content: { type, code: cell.code, layout } };
  return {
    isFilled: loading(partOf(cell, "isFilled"), "bool"),
    content: layout.isInline
      ? { type, code: cell.code, layout, isPointer: cell.isPointer }
      : { type, code: partOf(cell, "value"), layout },
  };
}

export function setFilled(body: Body, cell: Cell, { isFilled }: Slot, to: Code): void {
  assign(body, { type: BOOL, code: isFilled, layout: cell.layout }, to);
}

/** Puts a value into a slot that is vacant. */
export function fillSlot(outer: Body, cell: Cell, value: Code): void {
  const { type } = elementOf(cell.type);
  const fill = (body: Body, self: Cell, item: Code): void => {
    const slot = slotOf(self);
    if (!slot) throw new Error("expected a slot with a flag");
    if (slot.content.layout?.isInline) storeFields(body, slot.content, item);
    else store(body, slot.content, item);
    setFilled(body, self, slot, stable("true"));
  };
  if (!cell.layout?.item.isInline) return fill(outer, cell, value);
  outer.line(
    cellHelper(outer, "fill", cell, [value], () => ({
      parameters: { item: localType(outer.file, type) },
      write: (body, self, { item }) => fill(body, self, item),
    })),
  );
}

/** An array of no or one value. */
export function arrayOfOptional(body: Body, element: Type, isPresent: Code, value: Code): Code {
  const none = emptyCode(body, collectionOf("list", element));
  return conditional(isPresent, singleton(body, element, value), none);
}

/** Empties a slot that is filled, and gives its value. */
export function takeContent(body: Body, cell: Cell, { content }: Slot): Code {
  const value = pin(body, "element", content.type, { ...peek(body, content), isStable: false });
  erase(body, cell);
  return value;
}

export function slotElements(body: Body, cell: Cell, slot: Slot): Elements {
  const { isFilled, content } = slot;
  const { type } = content;
  return {
    size: () => conditional(isFilled, ONE, ZERO),
    has: (value) =>
      allOf([
        isFilled,
        equal(asSelector(body, peek(body, content), type), value, selectorType(type)),
      ]),
    remove: () => takeContent(body, cell, slot),
    add: (item) => fillSlot(body, cell, item),
  };
}
