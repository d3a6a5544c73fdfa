import type { Selector } from "../core/flow.ts";
import { elementOf, ownsKeys, shapeOf } from "../core/type-facts.ts";
import { NAT } from "../core/types.ts";
import type { Quantity, Type } from "../core/types.ts";
import type { Spelled } from "../report/failure.ts";
import { isEmpty, typeAsNamed } from "../report/value.ts";
import type { Typed, Value } from "../report/value.ts";
import { evaluate } from "./evaluate.ts";
import type { Frame } from "./machine.ts";
import { declare, elementsOf, noPosition } from "./places.ts";
import { indexOf, lookupKey, positionsIn } from "./positions.ts";
import { Revert } from "./revert.ts";
import type { Reason } from "./revert.ts";
import { at, emptyOf, items, nameIn, number } from "./values.ts";

export interface Ends {
  readonly from: Spelled<Typed>;
  readonly to: Spelled<Typed>;
}

/** Where nobody reads the sentence of a failure. */
export const NO_ENDS: Ends = { from: [], to: [] };

/** What a selector takes, and what it leaves. That is worked out only if someone asks. */
export interface Selection {
  readonly taken: readonly Value[];
  readonly left: () => Value;
}

export interface Refusal {
  readonly refusal: Reason;
  /** Values are taken one by one, and this was not the first. */
  readonly hasTakenSome?: boolean;
}

/** `source` has a `heldType`, and `known` is what the checker knows of a plain slot. */
export function select(
  frame: Frame,
  source: Typed,
  known: Quantity | undefined,
  selector: Selector,
  ends: Ends,
): Selection | Refusal {
  const { value, type } = source;
  switch (selector.kind) {
    case "everything":
      return { taken: elementsOf(value, type, known), left: () => emptyOf(type) };
    case "contents":
      return isEmpty(source)
        ? { refusal: { cause: "nothingThere", ...ends, type } }
        : { taken: elementsOf(value, type), left: () => emptyOf(type) };
    case "filter":
      return filter(frame, source, elementsOf(value, type, known), selector, ends);
    case "value": {
      const wanted = evaluate(frame, selector.value);
      const isAmount = shapeOf(type) === "amount";
      if (isAmount) frame.machine.observer?.compared(selector, wanted, value);
      return isAmount
        ? takeAmount(source, number(wanted), ends)
        : takeNamed(source, [wanted], ends);
    }
    case "position": {
      const position = Number(evaluate(frame, selector.value));
      const found = items(value)[position];
      if (found === undefined) return { refusal: noPosition(value, ends.from) };
      return { taken: [found], left: () => items(value).toSpliced(position, 1) };
    }
    case "values":
      return takeNamed(source, items(evaluate(frame, selector.value)), ends);
  }
}

function takeAmount(source: Typed, wanted: bigint, ends: Ends): Selection | Refusal {
  const left = number(source.value) - wanted;
  if (left >= 0n) return { taken: [wanted], left: () => left };
  const what = { type: source.type, value: wanted };
  return { refusal: { cause: "tooLittle", ...ends, what, held: source } };
}

function takeNamed(source: Typed, names: readonly Value[], ends: Ends): Selection | Refusal {
  const { value, type } = source;
  const elements = shapeOf(type) === "slot" ? [value] : items(value);
  const positions = locate(type, elements, names);
  const taken: Value[] = [];
  for (const [index, name] of names.entries()) {
    const found = elements[positions[index] ?? -1];
    if (found === undefined || (type.kind === "map" && elementsOf([found], type).length === 0))
      return { refusal: missing(type, name, ends), hasTakenSome: index > 0 };
    taken.push(found);
  }
  return { taken, left: () => without(source, positions) };
}

/** For each name, the position of the first element that has it and is not yet taken, or -1. */
function locate(type: Type, elements: readonly Value[], names: readonly Value[]): number[] {
  if (names.length <= 1) return names.map((name) => indexOf(type, elements, name));
  const positions = positionsIn(type, elements);
  for (const each of positions.values()) each.reverse();
  return names.map((name) => positions.get(lookupKey(name))?.pop() ?? -1);
}

function missing(type: Type, name: Value, ends: Ends): Reason {
  const named = type.kind === "map" ? type.key : elementOf(type).type;
  const what = { type: typeAsNamed(named), value: name };
  if (type.kind !== "map" || ownsKeys(type)) return { cause: "missing", ...ends, what };
  return { cause: "nothingThere", ...ends, from: [...ends.from, "[", what, "]"], type: type.value };
}

function filter(
  frame: Frame,
  { value, type }: Typed,
  all: readonly Value[],
  selector: Selector & { readonly kind: "filter" },
  ends: Ends,
): Selection | Refusal {
  const element = elementOf(type).type;
  const verdicts = all.map((item) => {
    declare(frame, selector.element, item, element);
    return evaluate(frame, selector.condition);
  });
  const taken = all.filter((_, index) => verdicts[index]);
  const { quantity: expected } = selector;
  const count = taken.length;
  if (
    expected !== "any" &&
    !{ empty: count === 0, one: count === 1, nonempty: count > 0, every: count === all.length }[
      expected
    ]
  ) {
    return {
      refusal: {
        cause: "count",
        ...ends,
        element,
        expected,
        found: { type: NAT, value: BigInt(count) },
      },
    };
  }
  if (shapeOf(type) === "slot") return { taken, left: () => (count > 0 ? emptyOf(type) : value) };
  if (type.kind === "collection" && type.form !== "set")
    return { taken, left: () => all.filter((_, index) => !verdicts[index]) };
  const names = (): Value[] => taken.map((item) => nameIn(type, item));
  return { taken, left: () => without({ value, type }, locate(type, items(value), names())) };
}

/** A list closes each gap. In a set or map, the last element moves into it. */
function without({ value, type }: Typed, positions: readonly number[]): Value {
  if (shapeOf(type) === "slot") return positions.length > 0 ? emptyOf(type) : value;
  if (type.kind === "collection" && type.form === "list") {
    const gone = new Set(positions);
    return items(value).filter((_, index) => !gone.has(index));
  }
  // Elements go by their first positions here.
  const order = [...items(value).keys()];
  const movedTo = new Map<number, number>();
  for (const position of positions) {
    const [gap, last = 0] = [movedTo.get(position) ?? position, order.pop()];
    if (gap < order.length) order[gap] = last;
    movedTo.set(last, gap);
  }
  return order.map((position) => at(value, position));
}

export function orFail(selection: Selection | Refusal): Selection {
  if ("refusal" in selection) throw new Revert(selection.refusal);
  return selection;
}
