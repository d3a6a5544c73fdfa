// Solidity's values, by the names that solc gives their types.
import { bytesToHex, bytesToString, numberToHex } from "viem";
import type { NameOf } from "../../psamathe/report/value.ts";
import type { Enumeration } from "../values/abi.ts";

export interface Spelling {
  readonly nameOf: NameOf;
  /** By their names in Solidity, such as `Shop.State`. */
  readonly enums: ReadonlyMap<string, Enumeration>;
}

/** `word` has the value in its lowest `size` bytes. */
export function spellWord(
  word: bigint,
  type: string,
  size: number,
  { nameOf, enums }: Spelling,
): string {
  if (type === "bool") return String(word !== 0n);
  if (/^(address\b|contract )/.test(type))
    return nameOf(numberToHex(BigInt.asUintN(160, word), { size: 20 }));
  if (type.startsWith("enum "))
    return enums.get(type.slice("enum ".length))?.cases[Number(word)] ?? `${word}`;
  if (/^int\d+$/.test(type)) return `${BigInt.asIntN(8 * size, word)}`;
  return /^(bytes\d+$|function\b)/.test(type) ? numberToHex(word, { size }) : `${word}`;
}

export function spellBytes(bytes: Uint8Array, type: string): string {
  return type === "string" ? JSON.stringify(bytesToString(bytes)) : bytesToHex(bytes);
}
