import type { Selector } from "../core/flow.ts";
import { elementOf, ownsKeys, shapeOf } from "../core/type-facts.ts";
import { NAT } from "../core/types.ts";
import type { Quantity, Type } from "../core/types.ts";
import type { Spelled } from "../report/failure.ts";
import { isEmpty, typeAsNamed } from "../report/value.ts";
import type { Typed, Value } from "../report/value.ts";
import { evaluate } from "./evaluate.ts";
import type { Frame } from "./machine.ts";
import { declare, elementsOf } from "./places.ts";
import { Revert } from "./revert.ts";
import type { Reason } from "./revert.ts";
import { emptyOf, indexOf, items, nameIn, number } from "./values.ts";

export interface Ends {
  readonly from: Spelled<Typed>;
  readonly to: Spelled<Typed>;
}

/** What a selector takes and what it leaves, or why it cannot. */
export type Division =
  { readonly taken: readonly Value[]; readonly left: Value } | { readonly refusal: Reason };

/** `type` is a `held` type, and `known` is what the checker knows of a plain slot. */
export function divide(
  frame: Frame,
  { value, type }: Typed,
  known: Quantity | undefined,
  selector: Selector,
  ends: Ends,
): Division {
  const all = (): readonly Value[] => elementsOf(value, type, known);
  const missing = (name: Value, element: Type): Division => {
    const what = { type: typeAsNamed(element), value: name };
    if (type.kind !== "map" || ownsKeys(type))
      return { refusal: { cause: "missing", ...ends, what } };
    const from = [...ends.from, "[", what, "]"];
    return { refusal: { cause: "nothingThere", ...ends, from, type: type.value } };
  };
  switch (selector.kind) {
    case "everything":
      return { taken: all(), left: emptyOf(type) };
    case "contents":
      return isEmpty({ type, value })
        ? { refusal: { cause: "nothingThere", ...ends, type } }
        : { taken: elementsOf(value, type), left: emptyOf(type) };
    case "filter":
      return filter(frame, { value, type }, all(), selector, ends);
  }
  const wanted = evaluate(frame, selector.value);
  if (shapeOf(type) === "amount") {
    if (number(value) >= number(wanted))
      return { taken: [wanted], left: number(value) - number(wanted) };
    return {
      refusal: {
        cause: "tooLittle",
        ...ends,
        what: { type, value: wanted },
        held: { type, value },
      },
    };
  }
  const taken: Value[] = [];
  let left = value;
  for (const name of selector.kind === "values" ? items(wanted) : [wanted]) {
    const elements = elementsOf(left, type);
    const found = elements[indexOf(type, elements, name)];
    if (found === undefined)
      return missing(name, type.kind === "map" ? type.key : elementOf(type).type);
    taken.push(found);
    left = without(left, type, name);
  }
  return { taken, left };
}

function filter(
  frame: Frame,
  { value, type }: Typed,
  all: readonly Value[],
  selector: Selector & { readonly kind: "filter" },
  ends: Ends,
): Division {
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
  if (type.kind === "collection" && type.form !== "set")
    return { taken, left: all.filter((_, index) => !verdicts[index]) };
  return {
    taken,
    left: taken.reduce<Value>((rest, item) => without(rest, type, nameIn(type, item)), value),
  };
}

/** A list closes the gap. In a set or map, the last element moves into it. */
function without(value: Value, type: Type, name: Value): Value {
  if (shapeOf(type) === "slot") return emptyOf(type);
  const elements = items(value);
  const index = indexOf(type, elements, name);
  if (type.kind === "collection" && type.form === "list") return elements.toSpliced(index, 1);
  return elements.with(index, elements.at(-1) ?? []).slice(0, -1);
}

export function orFail(division: Division): {
  readonly taken: readonly Value[];
  readonly left: Value;
} {
  if ("refusal" in division) throw new Revert(division.refusal);
  return division;
}
