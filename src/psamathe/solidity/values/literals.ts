import { keccak_256 } from "@noble/hashes/sha3.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import type { ExpressionOf } from "../../core/program.ts";
import { underlying } from "../../core/type-facts.ts";
import { MAX_NAT } from "../../core/types.ts";
import type { Type } from "../../core/types.ts";
import type { Body } from "../contract-unit.ts";
import type { FileUnit } from "../file-unit.ts";
import { ZERO, stable, text } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { stringLiteral } from "../tree/escape.ts";
import { localType, memoryType } from "./memory-type.ts";

const WEI_PER_ETHER = 10n ** 18n;

const DECIMAL = String.raw`(?:0|[1-9]\d*(?:_\d+)*)(?:\.\d+)?`;
const TERM = String.raw`${DECIMAL}(?:e[1-9]\d?| (?:wei|gwei|ether|seconds?|minutes?|hours?|days?|weeks?))?`;
/** The numbers that Solidity reads as Psamathe does, once their units are plurals. */
const SHARED_SPELLING = new RegExp(
  String.raw`^(?:${TERM}(?: (\*) ${TERM})?|[1-9]\d* (\*\*) [1-9]\d{0,2})$`,
);

/** A number keeps the program's spelling where it can: `7 days` says more than `604800`. */
export function writtenCode(
  file: FileUnit,
  { value, type, written = "" }: ExpressionOf<"literal">,
): Code {
  const match = SHARED_SPELLING.exec(written);
  if (!match) return valueCode(file, value, type);
  const spelling = written.replace(/\b(second|minute|hour|day|week)\b/g, "$1s");
  return { ...stable(spelling), literal: value, operator: match[1] ?? match[2] };
}

/** As `literalCode`, for any type. A case has the name that the file gives it. */
function valueCode(file: FileUnit, value: bigint | boolean | string, type: Type): Code {
  const base = underlying(type);
  if (base.kind !== "enum") return literalCode(value, type);
  const { name, cases } = file.enum(base);
  return { ...stable(`${name}.${cases[Number(value)]}`), literal: value };
}

export function literalCode(value: bigint | boolean | string, type: Type): Code {
  return { ...stable(spell(value, underlying(type))), literal: value };
}

function spell(value: bigint | boolean | string, type: Type): string {
  if (typeof value === "boolean") return `${value}`;
  if (typeof value === "bigint") {
    if (value === MAX_NAT) return "type(uint256).max";
    return value > 0n && value % WEI_PER_ETHER === 0n
      ? `${value / WEI_PER_ETHER} ether`
      : `${value}`;
  }
  const digits = value.slice(2);
  switch (type.kind) {
    case "string":
      return stringLiteral(value);
    case "bytes":
      return `bytes(hex"${digits}")`;
    case "fixedBytes":
      // Solidity takes a number of about 40 hex digits for an address with a wrong checksum.
      return `bytes${type.size}(${/^0+$/.test(digits) ? "0" : type.size === 20 ? `hex"${digits}"` : value})`;
    case "address":
    case "contract":
    case "interface":
      return /^0{32}/.test(digits) ? `address(${BigInt(value)})` : checksummed(digits);
    case "bool":
    case "enum":
    case "number":
    case "ether":
    case "record":
    case "collection":
    case "map":
    case "named":
    case "parameter":
    case "nothing":
    case "unknown":
      throw new Error(`a literal of a ${type.kind} is no text`);
  }
}

/** EIP-55, which Solidity demands of address literals. */
function checksummed(digits: string): string {
  const hash = bytesToHex(keccak_256(utf8ToBytes(digits)));
  return `0x${digits.replace(/[a-f]/g, (digit, index: number) => (hash.charAt(index) >= "8" ? digit.toUpperCase() : digit))}`;
}

export function emptyCode(body: Body, type: Type): Code {
  const base = underlying(type);
  switch (base.kind) {
    case "collection":
    case "map":
      return text(`new ${memoryType(body.file, type)}(0)`);
    case "record":
      return body.declare("blank", localType(body.file, type));
    case "number":
    case "ether":
      return ZERO;
    case "enum":
      return valueCode(body.file, 0n, base);
    case "bool":
      return literalCode(false, base);
    case "string":
      return literalCode("", base);
    case "bytes":
      return literalCode("0x", base);
    case "fixedBytes":
      return literalCode(`0x${"00".repeat(base.size)}`, base);
    case "address":
    case "contract":
    case "interface":
      return literalCode(`0x${"00".repeat(20)}`, base);
    case "named":
    case "parameter":
    case "nothing":
    case "unknown":
      throw new Error(`a ${base.kind} has no empty value`);
  }
}
