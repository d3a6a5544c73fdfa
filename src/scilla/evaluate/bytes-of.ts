// Bytes are kept as texts here, one character for each, which join cheaply and sort as bytes do.
import { numberToBytesBE } from "@noble/curves/utils.js";
import { integerKind } from "../types/primitives.ts";
import type { Meter } from "./meter.ts";
import { joined, flatten, type Pieces } from "./flatten.ts";
import type { Value } from "./values.ts";

export function toText(bytes: Uint8Array): string {
  const PIECE = 4096;
  let text = "";
  for (let at = 0; at < bytes.length; at += PIECE)
    text += String.fromCharCode(...bytes.subarray(at, at + PIECE));
  return text;
}

export function toBytes(text: string): Uint8Array {
  return new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
}

export function sortedByKey<Content>(
  entries: Iterable<readonly [string, Content]>,
): (readonly [string, Content])[] {
  return [...entries].toSorted(([a], [b]) => (a < b ? -1 : Number(a > b)));
}

/** What the hashes digest, and what a map's keys are ordered by. */
export function bytesOf(start: Value, meter: Meter): string {
  const piecesOf = (value: Value): Pieces => {
    switch (value.kind) {
      case "number": {
        const bits = integerKind(value.type)?.bits;
        return [
          bits
            ? toText(numberToBytesBE(BigInt.asUintN(bits, value.value), bits / 8))
            : String(value.value),
        ];
      }
      case "string":
        return [value.value];
      case "bytes":
        return [toText(value.value)];
      case "nat":
        meter.spend(value.count);
        return [`${"Succ".repeat(value.count)}Zero`];
      case "data":
        return [value.constructor.name, ...value.args];
      case "map":
        meter.spend(1 + value.entries.size);
        return sortedByKey(value.entries)
          .toReversed()
          .flatMap(([key, [, content]]) => [key, content]);
      case "message":
        return joined(
          sortedByKey(value.entries).map(([label, content]) => [`${label}:`, content]),
          ";",
        );
      case "closure":
        throw new Error("A function has no bytes.");
    }
  };
  return flatten(start, piecesOf, meter);
}
