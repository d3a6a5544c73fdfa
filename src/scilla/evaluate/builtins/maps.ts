import { bytesOf, sortedByKey } from "../bytes-of.ts";
import type { Meter } from "../meter.ts";
import { as, bool, list, number, option, pair, type Value } from "../values.ts";
import type { Builtins } from "./builtin.ts";

type Entry = readonly [Value, Value];

function keyOf(key: Value | undefined, meter: Meter): string {
  return key ? bytesOf(key, meter) : "";
}

function entryAt([map, key]: readonly Value[], meter: Meter): Entry | undefined {
  return as("map", map).entries.get(keyOf(key, meter));
}

/** A copy with the entry, or without it if there is no value. */
function changed([map, key, value]: readonly Value[], meter: Meter): Value {
  const old = as("map", map);
  meter.spend(old.entries.size);
  const entries = new Map(old.entries);
  if (key && value) entries.set(keyOf(key, meter), [key, value]);
  else entries.delete(keyOf(key, meter));
  return { ...old, entries };
}

export const MAP_BUILTINS: Builtins = {
  put: changed,
  remove: changed,
  get: (args, meter) => option(entryAt(args, meter)?.[1]),
  contains: (args, meter) => bool(entryAt(args, meter) !== undefined),
  size: ([map]) => number("Uint32", BigInt(as("map", map).entries.size)),
  to_list([map], meter) {
    const { entries } = as("map", map);
    meter.spend(4 * entries.size);
    return list(sortedByKey(entries).map(([, entry]) => pair(...entry)));
  },
};
