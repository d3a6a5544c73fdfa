import type { SourceLocation } from "../../../text/span.ts";
import type { Selector } from "../../core/flow.ts";
import {
  admitsDefault,
  elementOf,
  isPlainSlot,
  normalQuantity,
  shapeOf,
  withDefaultQuantity,
} from "../../core/type-facts.ts";
import type { MapType, Quantity, Type } from "../../core/types.ts";
import type { Checked } from "../expressions/checked.ts";
import { ANY, filled, orDefault, withoutHistory } from "../state/holding.ts";
import type { Holding } from "../state/holding.ts";
import { split } from "../state/quantity.ts";

/** What is on its way through a flow. */
export interface Flowing {
  readonly element: Type;
  /** What is known of each element. */
  readonly each: Holding;
  /** How many elements there are. An amount is one. */
  readonly count: Quantity;
  /** See `Holding.unlessDefault`. */
  readonly countUnlessDefault?: Quantity;
  /** It is one amount or the content of one slot, rather than elements of a collection. */
  readonly isSingle: boolean;
  /** It is the whole of a plain slot, which replaces another even when it is empty. */
  readonly replaces?: boolean;
  /** It is a loop's copy of an element, which errors then say. */
  readonly isLoopCopy?: boolean;
  /** The kind of collection that it came out of. */
  readonly container?: Type;
  /** The source or stage that gave it. */
  readonly span: SourceLocation;
}

/** All of a value or place of this type. */
export function flowingFrom(type: Type, holding: Holding, span: SourceLocation): Flowing {
  const known = withoutHistory(holding);
  switch (shapeOf(type)) {
    case "amount":
      return { element: type, each: known, count: "one", isSingle: true, span };
    case "slot":
      return {
        element: type,
        each: filled(known, type),
        count: known.quantity,
        isSingle: true,
        replaces: isPlainSlot(type),
        span,
      };
    case "collection": {
      const { type: element, quantity } = elementOf(type);
      const fields = type.kind === "map" ? entryParts(type) : undefined;
      return {
        element,
        each: { quantity, fields, hasError: known.hasError },
        count: known.quantity,
        countUnlessDefault: known.unlessDefault,
        isSingle: false,
        container: type,
        span,
      };
    }
  }
}

/** A default can serve as a key, and a record under one may have been written a field at a time. */
function entryParts({ key, value }: MapType): Holding["fields"] {
  if (admitsDefault(key) && admitsDefault(value)) return undefined;
  return new Map([
    ["key", orDefault({ quantity: withDefaultQuantity(key).quantity }, key)],
    ["value", orDefault(ANY, value)],
  ]);
}

/** What a place holds once a selector has taken from it, and has left `quantity`. */
export function remainder(
  holding: Holding,
  type: Type,
  quantity: Quantity,
  selector: Selector,
): Holding {
  if (selector.kind === "filter" && selector.quantity === "empty") return holding;
  const left = { ...holding, quantity, unlessDefault: undefined };
  return isPlainSlot(type) ? orDefault(left, type) : left;
}

/** Divides what a source holds into what the selector takes and what stays. */
export function divide(
  type: Type,
  holding: Holding,
  selector: Selector,
  span: SourceLocation,
): [taken: Flowing, left: Quantity] {
  const all = flowingFrom(type, holding, span);
  if (selector.kind === "everything") return [all, "empty"];
  if (selector.kind === "contents")
    return [
      shapeOf(type) === "amount" ? { ...all, each: ANY } : { ...all, replaces: false },
      "empty",
    ];
  if (shapeOf(type) === "amount") {
    const amount =
      selector.kind === "value" && selector.value.kind === "literal"
        ? selector.value.value
        : undefined;
    return [
      {
        ...all,
        each: { quantity: typeof amount === "bigint" && amount > 0n ? "nonempty" : "any" },
      },
      holding.quantity === "empty" ? "empty" : "any",
    ];
  }
  const asked =
    selector.kind === "filter"
      ? selector.quantity
      : selector.kind !== "values" && type.kind !== "map"
        ? "one"
        : "any";
  const count =
    asked === "every"
      ? holding.quantity
      : shapeOf(type) === "slot"
        ? normalQuantity(asked, type)
        : asked;
  const isSingle = all.isSingle || (asked === "one" && type.kind !== "map");
  return [
    { ...all, count, countUnlessDefault: undefined, isSingle, replaces: false },
    normalQuantity(split(holding.quantity, asked), type),
  ];
}

/** What leaves a stage that gives `result` for each element. */
export function flowingAfter(
  { isSingle, count }: Flowing,
  result: Checked,
  spreads: boolean,
  span: SourceLocation,
): Flowing {
  const out = flowingFrom(result.type, result.holding, span);
  if (spreads)
    return {
      ...out,
      count: out.count === "one" ? count : "any",
      countUnlessDefault: undefined,
      isSingle: isSingle && out.isSingle,
    };
  const each = shapeOf(result.type) === "slot" ? out.each : result.holding;
  return { element: result.type, each, count, isSingle, span };
}
