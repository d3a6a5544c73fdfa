import { bytesToNumberBE } from "@noble/curves/utils.js";
import { fits, WIDTHS } from "../../types/primitives.ts";
import { Failure } from "../meter.ts";
import { as, bool, number, option, type Value } from "../values.ts";
import type { Builtin, Builtins } from "./builtin.ts";

const valueOf = (value: Value | undefined): bigint => as("number", value).value;

function inRange(type: string, value: bigint, sum: () => string): Value {
  if (fits(type, value)) return number(type, value);
  throw new Failure(`The result of ${sum()} is out of the range of \`${type}\`.`);
}

function arithmetic(sign: string, compute: (a: bigint, b: bigint) => bigint): Builtin {
  return ([first, second]) => {
    const [a, b] = [valueOf(first), valueOf(second)];
    if (b === 0n && "/%".includes(sign)) throw new Failure(`${a} cannot be divided by zero.`);
    return inRange(as("number", first).type, compute(a, b), () => `${a} ${sign} ${b}`);
  };
}

/** An exponent of 258 or more overflows every type, unless the base is -1, 0 or 1. Only its parity counts then. */
function power(base: bigint, exponent: bigint): bigint {
  return base ** (exponent > 258n ? 258n + (exponent % 2n) : exponent);
}

/** Newton's method, from above. */
function squareRoot(value: bigint): bigint {
  if (value < 2n) return value;
  let root = 1n << BigInt(2 * value.toString(16).length);
  for (let next = (root + value / root) / 2n; next < root; next = (root + value / root) / 2n)
    root = next;
  return root;
}

function conversionTo(type: string): Builtin {
  return ([from]) => {
    if (from?.kind === "bytes")
      return number(type, from.value.length > 0 ? bytesToNumberBE(from.value) : 0n);
    const value = from?.kind === "string" ? readDecimal(from.value) : valueOf(from);
    return option(value !== undefined && fits(type, value) ? number(type, value) : undefined);
  };
}

/** Nothing also for a number that no type has room for. */
function readDecimal(text: string): bigint | undefined {
  if (!/^[+-]?\d+$/.test(text)) return undefined;
  const digits = text.replace(/^[+-]?0*/, "");
  return digits.length > 78 ? undefined : BigInt(`${text.startsWith("-") ? "-" : ""}0${digits}`);
}

export const NUMBER_BUILTINS: Builtins = {
  ...Object.fromEntries(
    WIDTHS.flatMap((bits) => [
      [`to_int${bits}`, conversionTo(`Int${bits}`)] as const,
      [`to_uint${bits}`, conversionTo(`Uint${bits}`)] as const,
    ]),
  ),
  lt: ([a, b]) => bool(valueOf(a) < valueOf(b)),
  add: arithmetic("+", (a, b) => a + b),
  sub: arithmetic("-", (a, b) => a - b),
  mul: arithmetic("*", (a, b) => a * b),
  div: arithmetic("/", (a, b) => a / b),
  rem: arithmetic("%", (a, b) => a % b),
  pow: arithmetic("^", power),
  isqrt: ([a]) => number(as("number", a).type, squareRoot(valueOf(a))),
  to_nat: ([a]) => ({ kind: "nat", count: Number(valueOf(a)) }),
  blt: ([a, b]) => bool(valueOf(a) < valueOf(b)),
  badd: ([a, b]) => number("BNum", valueOf(a) + valueOf(b)),
  bsub: ([a, b]) => inRange("Int256", valueOf(a) - valueOf(b), () => "this subtraction"),
};
