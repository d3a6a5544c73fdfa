import {
  bitsOf,
  collectionOf,
  heldType,
  isAsset,
  isRegistered,
  ownsKeys,
  selectorType,
  shapeOf,
} from "../../core/type-facts.ts";
import { sameType } from "../../core/type-name.ts";
import { NAT } from "../../core/types.ts";
import type { CollectionType, MapType, Type } from "../../core/types.ts";
import { naming } from "../arguments.ts";
import { adjust, whyAnySumFits } from "../cells/amounts.ts";
import { assign, changing, isStored } from "../cells/cell.ts";
import type { Cell } from "../cells/cell.ts";
import { peek, replace } from "../cells/contents.ts";
import { elementsOf } from "../cells/elements.ts";
import { entriesOf, keyOfEntry } from "../cells/entries.ts";
import { isEmpty } from "../cells/measure.ts";
import { keepWriteIfZero } from "../cells/no-op-writes.ts";
import type { Body } from "../contract-unit.ts";
import { failIf } from "../failures.ts";
import { binary, not, ONE, sol, stable, ZERO } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { concatenated, itemAt, lengthOf } from "../values/arrays.ts";
import { asSelector, convert, fromSelector } from "../values/convert.ts";
import { memoryType, pin } from "../values/memory-type.ts";
import { fieldType, member } from "../values/records.ts";
import type { Ends } from "./ends.ts";
import { flowingFrom, forEachElement } from "./flowing.ts";
import type { Flowing } from "./flowing.ts";

export function put(
  body: Body,
  cell: Cell,
  flowing: Flowing,
  ends: Ends,
  isKnownEmpty = false,
): void {
  const { type } = cell;
  if (type.kind === "map")
    return forEachElement(body, flowing, (element) =>
      putEntry(body, cell, type, element, flowing.element, ends),
    );
  if (type.kind === "collection") return putElements(body, cell, type, flowing, ends, isKnownEmpty);
  if (shapeOf(type) === "slot") return putValue(body, cell, flowing, ends);
  if (isKnownEmpty && flowing.kind === "one" && bitsOf(flowing.element) <= bitsOf(type))
    return assign(body, cell, flowing.value);
  forEachElement(body, flowing, (amount) => addAmount(body, cell, amount, flowing.element, ends));
}

function addAmount(
  body: Body,
  cell: Cell,
  amount: Code,
  from: Type,
  { span, ...ends }: Ends,
): void {
  const { type } = cell;
  const overflow = { cause: "overflow", ...ends, what: { type: from, code: amount } } as const;
  if (isStored(cell)) keepWriteIfZero(body, amount);
  const fitted = bitsOf(from) > bitsOf(type) ? fromSelector(body, amount, type) : amount;
  const reason = whyAnySumFits(body, cell);
  if (reason) return adjust(body, cell, "+", fitted, reason);

  const most = stable(`type(${memoryType(body.file, type)}).max`);
  if (amount.literal === 1n) {
    failIf(body, binary(cell.code, "==", most), overflow, span);
    return adjust(body, cell, "+", fitted, "checked above");
  }
  const held = isStored(cell) ? pin(body, "before", type, peek(body, cell)) : cell.code;
  failIf(body, binary(amount, ">", sol`${most} - ${held}`), overflow, span);
  if (held === cell.code) return adjust(body, cell, "+", fitted, "checked above");
  body.unchecked(changing(cell, sol`${cell.code} = ${held} + ${fitted}`), "checked above");
}

/** A plain slot, or an asset slot that the checker knows to be empty. */
function putValue(body: Body, cell: Cell, flowing: Flowing, { span, ...ends }: Ends): void {
  const { element } = flowing;
  const fill = (value: Code): void => replace(body, cell, convert(body, value, element, cell.type));
  if (flowing.kind !== "many") return forEachElement(body, flowing, fill);
  const count = lengthOf(flowing.items);
  const failure = isAsset(cell.type)
    ? ({
        cause: "occupied",
        ...ends,
        what: { type: element, code: itemAt(flowing.items, ONE) },
      } as const)
    : ({ cause: "tooMany", ...ends, element, found: { type: NAT, code: count } } as const);
  failIf(body, binary(count, ">", ONE), failure, span);
  body.if(binary(count, "==", ONE), () => fill(itemAt(flowing.items, ZERO)));
}

function putElements(
  body: Body,
  cell: Cell,
  type: CollectionType,
  flowing: Flowing,
  { span, ...ends }: Ends,
  isKnownEmpty: boolean,
): void {
  const target = type.element.type;
  if (type.form === "list" && flowing.kind === "many" && !isStored(cell)) {
    const items = convert(body, flowing.items, collectionOf("list", flowing.element), type);
    return assign(body, cell, isKnownEmpty ? items : concatenated(body, target, cell.code, items));
  }
  if (
    cell.flag &&
    !isStored(cell) &&
    isKnownEmpty &&
    flowing.kind === "maybe" &&
    sameType(flowing.element, target)
  ) {
    body.assign(cell.flag, flowing.isPresent);
    return body.assign(cell.code, flowing.value);
  }
  const hasRoom = isKnownEmpty && flowing.kind !== "many";
  forEachElement(body, flowing, (arrived) => {
    const elements = elementsOf(body, cell);
    const element = pin(body, "element", target, convert(body, arrived, flowing.element, target));
    const what = { type: flowing.element, code: arrived };
    if (type.form === "option" && !hasRoom)
      failIf(body, not(isEmpty(body, cell)), { cause: "occupied", ...ends, what }, span);
    if (type.form === "set" && !hasRoom && !isRegistered(target)) {
      failIf(
        body,
        elements.has(pin(body, "value", selectorType(target), asSelector(body, element, target))),
        { cause: "present", ...ends, what },
        span,
      );
    }
    elements.add(element);
  });
}

/** An element of a map is an entry, or for a map that owns its keys, a key alone. */
function putEntry(
  body: Body,
  cell: Cell,
  map: MapType,
  element: Code,
  type: Type,
  ends: Ends,
): void {
  const entries = entriesOf(body, cell, map);
  const isKey = ownsKeys(map) && sameType(type, map.key);
  const key = pin(
    body,
    "key",
    map.key,
    isKey
      ? element
      : convert(body, keyOfEntry(body, element, type), fieldType(type, "key"), map.key),
  );
  const name = pin(body, "name", selectorType(map.key), asSelector(body, key, map.key));
  if (ownsKeys(map)) {
    if (!isRegistered(map.key))
      failIf(
        body,
        entries.hasKey(name),
        { cause: "present", from: ends.from, to: ends.to, what: { type: map.key, code: key } },
        ends.span,
      );
    entries.addKey(key);
  } else {
    entries.listKey(name);
  }
  if (isKey) return;
  const contents = flowingFrom(
    body,
    member(body.file, element, type, "value"),
    heldType(fieldType(type, "value")),
  );
  put(body, entries.valueAt(name), contents, {
    ...ends,
    to: [...ends.to, "[", naming(name, selectorType(map.key)), "]"],
  });
}
