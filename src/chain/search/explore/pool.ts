// Values that are worth trying, sorted by what they could be an argument for.
import { bareCode } from "../../../text/bare-code.ts";
import type { SourceFile } from "../../../text/source-file.ts";
import type { AbiValue } from "../../values/abi.ts";
import { TIME_UNITS } from "../../values/gas-and-time.ts";
import { parseWei } from "../../values/parse-value.ts";

export type Sort = "numbers" | "addresses" | "bytes" | "texts";

const ADDRESS_LENGTH = "0x".length + 40;
/** Far above any amount that people use. On the EVM such a word is an address or a hash. */
const LARGEST_AMOUNT = 2n ** 150n;
const LARGEST_ADDRESS = 2n ** 160n - 1n;
const LONGEST_TEXT = 200;

export class Pool {
  readonly numbers: bigint[] = [];
  readonly addresses: string[] = [];
  readonly bytes: string[] = [];
  readonly texts: string[] = [];
  private added = 0;

  /** Beyond its `capacity` for a sort, each new value takes the place of another. */
  constructor(private readonly capacity: number) {}

  add(value: AbiValue): void {
    if (typeof value === "object") for (const part of value) this.add(part);
    else if (typeof value === "bigint") this.addNumber(value);
    else if (typeof value === "boolean" || value.length > LONGEST_TEXT) return;
    else if (!value.startsWith("0x")) this.put(this.texts, value);
    else
      this.put(value.length === ADDRESS_LENGTH ? this.addresses : this.bytes, value.toLowerCase());
  }

  private addNumber(value: bigint): void {
    if (value > LARGEST_AMOUNT && value <= LARGEST_ADDRESS)
      return this.put(this.addresses, `0x${value.toString(16).padStart(40, "0")}`);
    if (value > LARGEST_AMOUNT) this.put(this.bytes, `0x${value.toString(16).padStart(64, "0")}`);
    if (value !== 0n) this.put(this.numbers, value);
  }

  private put<Item>(items: Item[], item: Item): void {
    if (items.length < this.capacity) items.push(item);
    else items[this.added++ % this.capacity] = item;
  }
}

const LITERAL =
  /\b(?:(0x[\da-f_]+)|(\d[\d_]*(?:\.\d+)?(?:e\d+)?)(?: *(wei|gwei|ether|second|minute|hour|day|week)s?)?)\b/gi;
const MOST_CONSTANTS = 500;

/** The numbers and strings that the files write. Psamathe and Solidity write them alike. */
export function constantsOf(files: readonly SourceFile[]): Pool {
  const found = new Set<AbiValue>();
  for (const { text } of files) {
    const code = bareCode(text).replace(/\bpragma\b.*/g, (line) => " ".repeat(line.length));
    for (const [, hex, digits = "", unit = ""] of code.matchAll(LITERAL)) {
      if (hex) found.add(hex.replaceAll("_", ""));
      const seconds = Object.entries(TIME_UNITS).find(([name]) => name === unit)?.[1];
      // In gwei, so that a fraction of a day is a whole number.
      const number = parseWei(hex?.replaceAll("_", "") ?? `${digits} ${seconds ? "gwei" : unit}`);
      if (number.ok)
        found.add(seconds ? (number.value * BigInt(seconds)) / 10n ** 9n : number.value);
    }
    for (const { index } of code.matchAll(/"/g)) {
      const [, inside] = /^"([^"\\\n]*)"/.exec(text.slice(index, index + LONGEST_TEXT)) ?? [];
      if (inside) found.add(inside);
    }
  }
  const pool = new Pool(MOST_CONSTANTS);
  pool.add([...found]);
  return pool;
}
