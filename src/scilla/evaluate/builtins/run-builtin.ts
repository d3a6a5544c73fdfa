import { targetLength } from "../../check/builtin-types.ts";
import { costOfNumber, type Meter } from "../meter.ts";
import type { Value } from "../values.ts";
import { CRYPTO_BUILTINS } from "./crypto.ts";
import { MAP_BUILTINS } from "./maps.ts";
import { NUMBER_BUILTINS } from "./numbers.ts";
import { PAIRING_CURVE_BUILTINS } from "./pairing-curve.ts";
import { conversionToBytes, STRING_BUILTINS } from "./strings.ts";

export const BUILTINS = new Map(
  Object.entries({
    ...NUMBER_BUILTINS,
    ...STRING_BUILTINS,
    ...MAP_BUILTINS,
    ...CRYPTO_BUILTINS,
    ...PAIRING_CURVE_BUILTINS,
  }),
);

export function runBuiltin(name: string, args: readonly Value[], meter: Meter): Value {
  for (const argument of args) meter.spend(costOf(argument));
  const builtin = BUILTINS.get(name) ?? conversionToBytes(targetLength(name) ?? 0);
  return builtin(args, meter);
}

function costOf(value: Value): number {
  if (value.kind === "string" || value.kind === "bytes") return value.value.length / 4;
  return value.kind === "number" ? 1 + costOfNumber(value.value) : 1;
}
