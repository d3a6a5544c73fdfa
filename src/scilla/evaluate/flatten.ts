import { costOfNumber, type Meter } from "./meter.ts";
import type { Value } from "./values.ts";

/** A value as texts and the values within it, in their order. */
export type Pieces = readonly (string | Value)[];

/** Spells a value out without recursion, since values can be far deeper than the stack. */
export function flatten(start: Value, piecesOf: (value: Value) => Pieces, meter: Meter): string {
  const pending: (string | Value)[] = [start];
  const texts: string[] = [];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === "string") {
      meter.spend(1 + next.length / 4);
      texts.push(next);
    } else {
      if (next.kind === "number") meter.spend(costOfNumber(next.value));
      for (const piece of piecesOf(next).toReversed()) pending.push(piece);
    }
  }
  return texts.join("");
}

export function joined(items: readonly Pieces[], separator: string): Pieces {
  return items.flatMap((item, index) => (index > 0 ? [separator, ...item] : item));
}
