// What the verifier knows of a value. It has the form of the value itself, with a set of possible
// sizes in place of each number and collection.

import { heldType, ownsKeys, recordOf, shapeOf, withDefaultQuantity } from "../core/type-facts.ts";
import type { Qualified, Quantity, Type } from "../core/types.ts";

export const ZERO = 1;
export const ONE = 2;
export const MANY = 4;
export const SOME = ONE | MANY;
export const ANY = ZERO | SOME;

export interface Facts {
  /** A set of the bits above. A scalar is `ZERO` if it is its default. A record is always `ZERO`. */
  readonly sizes: number;
  /** A record's fields in order, or the one entry that covers all elements of a collection. */
  readonly parts: readonly Facts[];
}

/** No value at all: the element of an empty collection, or the result of code that always fails. */
export const NEVER: Facts = { sizes: 0, parts: [] };
export const SCALAR: Facts = { sizes: ANY, parts: [] };
const EMPTY: Facts = { sizes: ZERO, parts: [] };

export const SIZES: Record<Quantity, number> = { empty: ZERO, one: ONE, nonempty: SOME, any: ANY };

export function part({ parts }: Facts, index = 0): Facts {
  return parts[index] ?? NEVER;
}

export function record(parts: readonly Facts[]): Facts {
  return { sizes: ZERO, parts };
}

export function collection(sizes: number, element: Facts): Facts {
  return { sizes, parts: sizes & SOME ? [element] : [] };
}

export function within(a: Facts, b: Facts): boolean {
  return (
    a === b ||
    ((a.sizes & ~b.sizes) === 0 && a.parts.every((each, index) => within(each, part(b, index))))
  );
}

export function join(a: Facts, b: Facts): Facts {
  if (within(b, a)) return a;
  const [longer, other] = a.parts.length > b.parts.length ? [a, b] : [b, a];
  return {
    sizes: a.sizes | b.sizes,
    parts: longer.parts.map((each, index) => join(each, part(other, index))),
  };
}

/** The possible sums of two sizes. */
export function plus(a: number, b: number): number {
  return (a & ZERO ? b : 0) | (b & ZERO ? a : 0) | (a & SOME && b & SOME ? MANY : 0);
}

export function isEmpty({ sizes, parts }: Facts): boolean {
  return (sizes & SOME) === 0 && parts.every(isEmpty);
}

export function emptyOf(type: Type): Facts {
  const fields = recordOf(type)?.fields;
  return fields ? record(fields.map((field) => emptyOf(heldType(field.type)))) : EMPTY;
}

/** All that a place may hold under its declaration. */
export function declared({ quantity, type }: Qualified): Facts {
  const held = heldType(type);
  if (quantity === "empty") return emptyOf(held);
  const any = anyOf(held);
  return shapeOf(held) === "slot" ? any : { ...any, sizes: any.sizes & SIZES[quantity] };
}

const anyValues = new WeakMap<Type, Facts>();

/** All values of a type. */
export function anyOf(type: Type): Facts {
  const facts = anyValues.get(type) ?? buildAnyOf(type);
  anyValues.set(type, facts);
  return facts;
}

/** In a map, any part of a plain key or record may be a default. */
export function anyOrDefault(type: Type): Facts {
  return join(anyOf(type), emptyOf(type));
}

function buildAnyOf(type: Type): Facts {
  if (type.kind === "collection") {
    const { element, form } = type;
    const each = shapeOf(element.type) === "slot" ? anyOf(element.type) : declared(element);
    return collection(form === "option" ? ZERO | ONE : ANY, each);
  }
  if (type.kind === "map") {
    const key = ownsKeys(type) ? declared(withDefaultQuantity(type.key)) : anyOrDefault(type.key);
    return collection(ANY, record([key, anyOrDefault(heldType(type.value))]));
  }
  const fields = recordOf(type)?.fields;
  return fields ? record(fields.map(declared)) : SCALAR;
}
