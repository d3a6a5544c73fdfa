// Finding the elements of a collection, or the entries of a map, by the values that select them.
import type { Type } from "../core/types.ts";
import type { Value } from "../report/value.ts";
import { at, nameIn, same } from "./values.ts";

/** Equal for equal values of one type, and only for those. */
export function lookupKey(name: Value): string {
  if (typeof name === "object") return `[${name.map(lookupKey).join()}]`;
  return typeof name === "string" ? JSON.stringify(name) : `${name}`;
}

/** From the `lookupKey` of each name to the positions of the elements that have it, in order. */
export function positionsIn(place: Type, elements: readonly Value[]): Map<string, number[]> {
  const positions = new Map<string, number[]>();
  for (const [index, element] of elements.entries()) {
    const key = lookupKey(nameIn(place, element));
    const known = positions.get(key);
    if (known) known.push(index);
    else positions.set(key, [index]);
  }
  return positions;
}

/** An index costs several searches, so it is made only for elements that keep being searched. */
const SEARCHES_WITHOUT_INDEX = 8;
const LONGEST_WITHOUT_INDEX = 16;
const searches = new WeakMap<readonly Value[], number | ReadonlyMap<string, readonly number[]>>();

/** The position of the first element with this name, or -1. */
export function indexOf(place: Type, elements: readonly Value[], name: Value): number {
  if (elements.length <= LONGEST_WITHOUT_INDEX) return search(place, elements, name);
  const known = searches.get(elements) ?? 0;
  if (typeof known !== "number") return known.get(lookupKey(name))?.[0] ?? -1;
  searches.set(elements, known < SEARCHES_WITHOUT_INDEX ? known + 1 : positionsIn(place, elements));
  return search(place, elements, name);
}

function search(place: Type, elements: readonly Value[], name: Value): number {
  for (let index = 0; index < elements.length; index++) {
    const element = at(elements, index);
    const key = place.kind === "map" ? at(element, 0) : element;
    // A scalar is its own name.
    if (typeof key === "object" ? same(nameIn(place, element), name) : key === name) return index;
  }
  return -1;
}
