import type { Term, Variable } from "../core.ts";
import { CONS, FALSE, NIL, NONE, PAIR, SOME, TRUE } from "../types/built-in.ts";
import type { Constructor, MapType } from "../types/types.ts";

export type Value =
  /** An integer, or a `BNum`. */
  | { readonly kind: "number"; readonly type: string; readonly value: bigint }
  | { readonly kind: "string"; readonly value: string }
  /** A `ByStrN`, unless it is unsized. */
  | { readonly kind: "bytes"; readonly value: Uint8Array; readonly isUnsized?: boolean }
  /** Kept as a count, so that a large one costs no more than a small one. */
  | { readonly kind: "nat"; readonly count: number }
  | { readonly kind: "data"; readonly constructor: Constructor; readonly args: readonly Value[] }
  /** By the bytes of the key, as a text that sorts as they do. */
  | {
      readonly kind: "map";
      readonly type: MapType;
      readonly entries: ReadonlyMap<string, readonly [Value, Value]>;
    }
  | { readonly kind: "message"; readonly entries: readonly (readonly [string, Value])[] }
  | {
      readonly kind: "closure";
      readonly parameter?: Variable;
      readonly body: Term;
      readonly scope: Scope;
    };

export type Scope =
  { readonly variable: Variable; readonly value: Value; readonly outer: Scope } | undefined;

/** The checker has made sure of the kind, so a mistake here is ours. */
export function as<Kind extends Value["kind"]>(
  kind: Kind,
  value: Value | undefined,
): Value & { kind: Kind } {
  if (value?.kind !== kind)
    throw new Error(`Expected a value of the kind ${kind}, and got ${value?.kind}.`);
  return value as Value & { kind: Kind };
}

function made(constructor: Constructor, ...args: Value[]): Value {
  return { kind: "data", constructor, args };
}

export const number = (type: string, value: bigint): Value => ({ kind: "number", type, value });
export const string = (value: string): Value => ({ kind: "string", value });
export const sized = (value: Uint8Array): Value => ({ kind: "bytes", value });
export const bool = (holds: boolean): Value => made(holds ? TRUE : FALSE);
export const option = (content: Value | undefined): Value =>
  content ? made(SOME, content) : made(NONE);
export const pair = (first: Value, second: Value): Value => made(PAIR, first, second);

export function list(elements: readonly Value[]): Value {
  return elements.reduceRight((tail, head) => made(CONS, head, tail), made(NIL));
}

export function* elementsOf(start: Value | undefined): Generator<Value> {
  for (let [head, tail] = as("data", start).args; head; [head, tail] = as("data", tail).args)
    yield head;
}
