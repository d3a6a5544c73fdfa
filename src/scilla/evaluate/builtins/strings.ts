import { numberToBytesBE } from "@noble/curves/utils.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { illegalCharacter } from "../../types/primitives.ts";
import { toBytes, toText } from "../bytes-of.ts";
import { Failure } from "../meter.ts";
import { as, bool, number, option, sized, string, type Value } from "../values.ts";
import type { Builtin, Builtins } from "./builtin.ts";

/** Of a string or bytes, one character for each byte. */
function textOf(value: Value | undefined): string {
  return value?.kind === "string" ? value.value : toText(as("bytes", value).value);
}

/** A value of the same kind as `model`. */
function like(model: Value | undefined, text: string): Value {
  return model?.kind === "bytes" ? { ...model, value: toBytes(text) } : string(text);
}

export function conversionToBytes(length: number): Builtin {
  return ([from]) => {
    if (from?.kind === "number") return sized(numberToBytesBE(from.value, length));
    const { value } = as("bytes", from);
    return option(value.length === length ? sized(value) : undefined);
  };
}

export const STRING_BUILTINS: Builtins = {
  eq: ([a, b]) =>
    bool(a?.kind === "number" ? a.value === as("number", b).value : textOf(a) === textOf(b)),
  concat: ([a, b]) => like(a, textOf(a) + textOf(b)),
  substr([whole, ...range]) {
    const text = textOf(whole);
    const [start = 0, length = 0] = range.map((each) => Number(as("number", each).value));
    if (start + length > text.length)
      throw new Failure(
        `A length of ${length} from position ${start} passes the end, which is at ${text.length}.`,
      );
    return like(whole, text.slice(start, start + length));
  },
  strlen: ([a]) => number("Uint32", BigInt(textOf(a).length)),
  strrev: ([a]) => like(a, toText(toBytes(textOf(a)).toReversed())),
  to_string: ([a]) =>
    string(a?.kind === "number" ? String(a.value) : `0x${bytesToHex(as("bytes", a).value)}`),
  to_ascii([a]) {
    const illegal = illegalCharacter(textOf(a));
    if (illegal !== undefined)
      throw new Failure(`A string cannot hold the byte 0x${bytesToHex(toBytes(illegal))}.`);
    return string(textOf(a));
  },
  to_bystr: ([a]) => ({ ...as("bytes", a), isUnsized: true }),
};
