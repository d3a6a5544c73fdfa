// Between contracts, values travel as bytes, and the two sides may take them for different types.
import { encodeAbiParameters, hexToBytes } from "viem";
import type { Hex } from "viem";
import { abiParameter } from "../core/abi.ts";
import { elementOf, recordOf, shapeOf, someType, underlying } from "../core/type-facts.ts";
import { ADDRESS_BYTES } from "../core/types.ts";
import type { RecordType, Type } from "../core/types.ts";
import { toAbi } from "../report/value.ts";
import type { Typed, Value } from "../report/value.ts";
import { Revert } from "./revert.ts";

const WORD = 32;

/** solc takes no offset or length above this, and gives out no memory beyond it. */
const LARGEST_SIZE = 2n ** 64n - 1n;

export function encode(values: readonly Typed[]): Hex {
  const words = values.map(wordOf);
  if (!words.includes(undefined)) return `0x${words.join("")}`;
  return encodeAbiParameters(
    values.map(({ type }) => abiParameter(type)),
    values.map(toAbi),
  );
}

/** Most calls pass only numbers and addresses, for which the general encoder is slow. */
function wordOf({ type, value }: Typed): string | undefined {
  if (typeof value === "bigint" || typeof value === "boolean")
    return BigInt(value)
      .toString(16)
      .padStart(2 * WORD, "0");
  const isAddress = typeof value === "string" && underlying(type).kind === "address";
  return isAddress ? value.slice("0x".length).padStart(2 * WORD, "0") : undefined;
}

/** Fails where the decoder that solc generates does. The types hold no assets. */
export function decode(types: readonly Type[], data: Hex): Value[] {
  return new Decoder(data).sequence(types, 0);
}

function refuseUnless(isValid: boolean): void {
  if (!isValid) throw new Revert({ cause: "reverted" });
}

function isDynamic(type: Type): boolean {
  return someType(
    type,
    (part) => part.kind === "string" || part.kind === "bytes" || shapeOf(part) === "collection",
  );
}

/** The bytes that a value takes among its neighbours. A dynamic one has only its offset there. */
function headSize(type: Type): number {
  const fields = isDynamic(type) ? [] : (recordOf(type)?.fields ?? []);
  return fields.reduce((size, field) => size + headSize(field.type), 0) || WORD;
}

class Decoder {
  private readonly size: number;

  constructor(private readonly data: Hex) {
    this.size = (data.length - 2) / 2;
  }

  sequence(types: readonly Type[], start: number): Value[] {
    refuseUnless(types.reduce((end, type) => end + headSize(type), start) <= this.size);
    let next = start;
    return types.map((type) => {
      const head = next;
      next += headSize(type);
      return this.value(type, isDynamic(type) ? start + Number(this.number(head, 64)) : head);
    });
  }

  private value(type: Type, at: number): Value {
    const base = underlying(type);
    switch (base.kind) {
      case "number":
        return this.number(at, base.bits);
      case "enum":
        refuseUnless(this.number(at, 8) < base.cases.length);
        return this.number(at, 8);
      case "bool":
        return this.number(at, 1) === 1n;
      case "address":
      case "interface":
        this.number(at, 8 * ADDRESS_BYTES);
        return this.bytes(at + WORD - ADDRESS_BYTES, ADDRESS_BYTES);
      case "fixedBytes":
        refuseUnless(/^0x0*$/.test(this.bytes(at + base.size, WORD - base.size)));
        return this.bytes(at, base.size);
      case "bytes":
        return this.bytes(at + WORD, this.length(at, 1));
      case "string":
        return new TextDecoder("utf-8", { ignoreBOM: true }).decode(
          hexToBytes(this.bytes(at + WORD, this.length(at, 1))),
        );
      case "record":
        return this.record(base, at);
      case "collection": {
        const element = elementOf(base).type;
        return this.sequence(
          Array.from({ length: this.length(at, WORD) }, () => element),
          at + WORD,
        );
      }
      case "ether":
      case "contract":
      case "map":
      case "named":
      case "parameter":
      case "nothing":
      case "unknown":
        throw new Error(`a ${base.kind} cannot come from outside`);
    }
  }

  private record({ fields }: RecordType, at: number): Value {
    // The member that fills a record without fields.
    if (fields.length === 0) this.number(at, 0);
    return this.sequence(
      fields.map(({ type }) => type),
      at,
    );
  }

  /** solc makes room for the items before it looks whether they are there. */
  private length(at: number, itemSize: number): number {
    const length = this.number(at, 8 * WORD);
    if (length * BigInt(itemSize) > LARGEST_SIZE) throw new Revert({ cause: "tooMuchMemory" });
    refuseUnless(at + WORD + Number(length) * itemSize <= this.size);
    return Number(length);
  }

  private number(at: number, bits: number): bigint {
    const number = BigInt(this.bytes(at, WORD));
    refuseUnless(number >> BigInt(bits) === 0n);
    return number;
  }

  private bytes(at: number, count: number): Hex {
    refuseUnless(at + count <= this.size);
    return `0x${this.data.slice(2 + 2 * at, 2 + 2 * (at + count))}`;
  }
}
