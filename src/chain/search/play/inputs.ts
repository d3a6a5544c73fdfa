// The parts of a move that can be changed one at a time.
import { maxUint256 } from "viem";
import { ACCOUNTS } from "../../values/addresses.ts";
import { isSetUp, mapScalars, type Kind, type Move, type Scalar } from "./moves.ts";

/** A century. */
export const LONGEST_WAIT = 36_525 * 86_400;

export interface Input {
  readonly role: "wait" | "sender" | "payment" | "argument";
  readonly kind: Kind;
  readonly value: Scalar;
  /** Undefined if the input cannot have that value. */
  readonly changed: (value: Scalar) => Move | undefined;
}

const SECONDS: Kind = { kind: "number", min: 0n, max: BigInt(LONGEST_WAIT) };
export const WEI: Kind = { kind: "number", min: 0n, max: maxUint256 };
export const ADDRESS: Kind = { kind: "address" };

export function inputsOf(move: Move): Input[] {
  const inputs: Input[] = [];
  const add = (role: Input["role"], kind: Kind, value: Scalar, change: Input["changed"]): void => {
    const changed = (wanted: Scalar): Move | undefined => {
      const fitting = fitted(wanted, kind);
      return fitting === undefined || fitting === value ? undefined : change(fitting);
    };
    inputs.push({ role, kind, value, changed });
  };
  add("wait", SECONDS, BigInt(move.wait), (wait) => ({ ...move, wait: Number(wait) }));
  if (isSetUp(move)) return inputs;
  add("sender", ADDRESS, move.from.address, (address) => {
    const from = ACCOUNTS.find((account) => account.address === address);
    return from && { ...move, from };
  });
  if (move.action.isPayable)
    add("payment", WEI, move.value, (value) => ({ ...move, value: BigInt(value) }));
  let count = 0;
  mapScalars(move.args, move.action.kinds, (value, kind) => {
    const own = count++;
    add("argument", kind, value, (wanted) => {
      let index = 0;
      return {
        ...move,
        args: mapScalars(move.args, move.action.kinds, (old) => (index++ === own ? wanted : old)),
      };
    });
    return value;
  });
  return inputs;
}

export function isHex(value: Scalar): value is `0x${string}` {
  return typeof value === "string" && /^0x(?:[\da-f]{2})*$/.test(value);
}

/** The value as one of this kind, if it is one. The EVM has numbers for addresses and hashes. */
export function fitted(value: Scalar, kind: Kind): Scalar | undefined {
  switch (kind.kind) {
    case "number":
      return typeof value === "bigint" && kind.min <= value && value <= kind.max
        ? value
        : undefined;
    case "bool":
      return typeof value === "boolean" ? value : undefined;
    case "string":
      return typeof value === "string" ? value : undefined;
    case "address":
      return asBytes(value, 20);
    case "bytes":
      return asBytes(value, kind.length);
    case "list":
    case "record":
      return undefined;
  }
}

function asBytes(value: Scalar, length: number | undefined): string | undefined {
  const isNumber = typeof value === "bigint" && value >= 0n && length !== undefined;
  const hex = isNumber ? `0x${value.toString(16).padStart(2 * length, "0")}` : value;
  return isHex(hex) && (length === undefined || hex.length === 2 + 2 * length) ? hex : undefined;
}
