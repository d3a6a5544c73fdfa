import type { Hex } from "viem";
import { refusal, success, type Result } from "../../text/result.ts";
import { counted, listed, quoted } from "../../text/words.ts";
import { shapeOf, type AbiParameter, type Enumeration, type Shape } from "./abi.ts";
import type { AddressBook } from "./addresses.ts";
import { readCase } from "./enums.ts";
import { refuseAmbiguousCommas } from "./list-commas.ts";
import { parseAddress, parseBytes } from "./parse-hex.ts";
import { parseNumber } from "./parse-number.ts";
import { DIGEST_BYTES, splitSignature } from "./parse-signature.ts";
import { printValue } from "./print-value.ts";
import { splitElements, splitRecord } from "./split-input.ts";
import { splitItems, unquote } from "./split-text.ts";
import {
  notKept,
  referredName,
  type Reference,
  type Signature,
  type WrittenValue,
} from "./stand-ins.ts";
import { ValueError, isList, type Input } from "./value.ts";

export const UINT256: AbiParameter = { type: "uint256" };

/** Reads what was written in a scenario. A string is taken as it is, unless it names one of `kept`. */
export function parseValue(
  input: Input,
  type: AbiParameter,
  book: AddressBook,
  kept: readonly string[] = [],
): Result<WrittenValue> {
  return attempt(() => read(input, type, { book, kept, isTyped: false }));
}

/** Reads a form's field. Someone is there to be asked, so it also refuses what is merely doubtful. */
export function parseField(
  text: string,
  type: AbiParameter,
  book: AddressBook,
  kept: readonly string[] = [],
): Result<WrittenValue> {
  return attempt(() => read(text, type, { book, kept, isTyped: true }));
}

export function splitList(text: string): Result<string[]> {
  return attempt(() => splitItems(text));
}

/** Why `items` cannot be the list `type`, if that is a set and has one of them twice. */
function findRepeat(
  items: readonly WrittenValue[],
  type: AbiParameter,
  book: AddressBook,
): string | undefined {
  const shape = shapeOf(type);
  if (!type.declared?.isSet || shape.kind !== "list") return undefined;
  const seen = new Set<string>();
  const repeated = items
    .map((item) => printValue(item, shape.element, book))
    .find((text) => seen.has(text) || !seen.add(text));
  if (repeated === undefined) return undefined;
  return `${quoted(repeated)} is there twice, and ${quoted(type.declared.name)} holds each element once.`;
}

interface Reader {
  readonly book: AddressBook;
  /** The names under which earlier steps keep their results. */
  readonly kept: readonly string[];
  readonly isTyped: boolean;
}

/** Reads an amount of ether, in wei unless it has a unit. */
export function parseWei(input: Input): Result<bigint> {
  return attempt(() => readNumber(input, UINT256.type, { min: 0n, max: 2n ** 256n - 1n }));
}

export function resolveAddress(text: string, book: AddressBook): Result<Hex> {
  return attempt(() => parseAddress(unquote(text).trim(), book));
}

function attempt<T>(parse: () => T): Result<T> {
  try {
    return success(parse());
  } catch (error) {
    if (error instanceof ValueError) return refusal(error.message);
    throw error;
  }
}

function read(input: Input, type: AbiParameter, reader: Reader): WrittenValue {
  const reference = readReference(input, type, reader);
  if (reference) return reference;
  const shape = shapeOf(type);
  switch (shape.kind) {
    case "number":
      if (type.enum) return readEnum(input, type.enum, reader);
      return readNumber(input, type.declared ? quoted(type.declared.name) : type.type, shape);
    case "bool":
      return readBool(input);
    case "address":
      return parseAddress(wordOf(input, "an address"), reader.book);
    case "bytes": {
      const text = wordOf(input, "bytes in hex");
      return readSignature(text, shape.length, reader) ?? parseBytes(text, shape.length);
    }
    case "string":
      if (typeof input !== "string") throw wrongKind("a string", input);
      return input;
    case "list": {
      const items = readList(input, shape, reader);
      const repeat = findRepeat(items, type, reader.book);
      if (repeat !== undefined) throw new ValueError(repeat);
      return items;
    }
    case "record":
      return readRecord(input, shape.fields, reader);
  }
}

function readReference(input: Input, type: AbiParameter, reader: Reader): Reference | undefined {
  if (typeof input !== "string") return undefined;
  const name = referredName(type.type === "string" ? input : unquote(input));
  if (name === undefined) return undefined;
  if (reader.kept.includes(name)) return { kind: "reference", name, type };
  if (canBeText(`$${name}`, type, reader.book)) return undefined;
  const remedy = reader.isTyped ? " To keep a result, edit its step in the list." : "";
  throw new ValueError(notKept(name, reader.kept) + remedy);
}

/** `$d` may also be a string or a deployment's name, or a list or record of just that. */
function canBeText(text: string, type: AbiParameter, book: AddressBook): boolean {
  const shape = shapeOf(type);
  if (shape.kind === "list") return canBeText(text, shape.element, book);
  if (shape.kind === "record")
    return shape.fields.length === 1 && shape.fields.every((each) => canBeText(text, each, book));
  return shape.kind === "string" || (shape.kind === "address" && resolveAddress(text, book).ok);
}

function readSignature(
  text: string,
  length: number | undefined,
  reader: Reader,
): Signature | undefined {
  const parts = splitSignature(text, length);
  if (!parts) return undefined;
  const digest = within(
    "The digest to sign",
    () =>
      readReference(parts.digest, { type: `bytes${DIGEST_BYTES}` }, reader) ??
      parseBytes(parts.digest, DIGEST_BYTES),
  );
  return { kind: "signature", signer: parts.signer, digest };
}

function wrongKind(wanted: string, input: Input): ValueError {
  return new ValueError(`Expected ${wanted}, found ${quoted(JSON.stringify(input))}.`);
}

function wordOf(input: Input, wanted: string): string {
  if (typeof input !== "string") throw wrongKind(wanted, input);
  return unquote(input).trim();
}

function readNumber(input: Input, type: string, range: { min: bigint; max: bigint }): bigint {
  if (typeof input === "number" && Math.abs(input) > Number.MAX_SAFE_INTEGER) {
    throw new ValueError("JSON rounds a number this large; write it in quotes.");
  }
  const text = typeof input === "number" ? String(input) : wordOf(input, "a number");
  const number = parseNumber(text);
  if (number >= range.min && number <= range.max) return number;
  if (number < 0n && range.min === 0n) {
    throw new ValueError(
      `${quoted(text)} is negative, and ${type.startsWith("`") ? type : `a ${type}`} cannot be.`,
    );
  }
  const bound = number < 0n ? `smallest is ${range.min}` : `largest is ${range.max}`;
  throw new ValueError(`${quoted(text)} does not fit in ${type}: the ${bound}.`);
}

/** A scenario may send a number that is no case, to see the contract refuse it. */
function readEnum(input: Input, enumeration: Enumeration, { isTyped }: Reader): bigint {
  const named =
    typeof input === "string" ? readCase(unquote(input).trim(), enumeration) : undefined;
  const max = isTyped ? BigInt(enumeration.cases.length - 1) : 255n;
  return named ?? readNumber(input, quoted(enumeration.name), { min: 0n, max });
}

function readBool(input: Input): boolean {
  if (typeof input === "boolean") return input;
  const word = wordOf(input, "true or false").toLowerCase();
  if (word !== "true" && word !== "false") throw wrongKind("true or false", input);
  return word === "true";
}

function readList(input: Input, shape: Shape & { kind: "list" }, reader: Reader): WrittenValue[] {
  const { element, length } = shape;
  if (typeof input === "string" && shapeOf(element).kind === "number")
    refuseAmbiguousCommas(input, reader.isTyped);
  const items = typeof input === "string" ? splitElements(input, element) : input;
  if (!isList(items)) throw wrongKind("a list", input);
  if (length !== undefined && items.length !== length) {
    throw new ValueError(`Expected ${counted(length, "item")}, found ${items.length}.`);
  }
  return items.map((each, index) => within(`Item ${index + 1}`, () => read(each, element, reader)));
}

function readRecord(input: Input, fields: readonly AbiParameter[], reader: Reader): WrittenValue {
  const record = typeof input === "string" ? splitRecord(input, fields) : input;
  if (typeof record !== "object") throw wrongKind("a record", input);
  const names = fields.map(({ name }, index) => name || String(index + 1));
  if (isList(record) && record.length !== fields.length) {
    throw new ValueError(`Expected ${counted(fields.length, "field")}, found ${record.length}.`);
  }
  const given = new Map(
    isList(record) ? record.map((each, index) => [names[index], each]) : Object.entries(record),
  );
  const stray = [...given.keys()].find((name = "") => !names.includes(name));
  if (stray !== undefined) {
    throw new ValueError(`There is no field ${quoted(stray)}, only ${listed(names.map(quoted))}.`);
  }
  // Solidity has no empty struct, so the record without fields has this one.
  if (given.size === 0 && names.join() === "empty" && fields[0]?.type === "uint8") return [0n];
  return fields.map((field, index) => {
    const value = given.get(names[index]);
    if (value === undefined) throw new ValueError(`The field \`${names[index]}\` is missing.`);
    return within(`Field \`${names[index]}\``, () => read(value, field, reader));
  });
}

function within<T>(place: string, parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    throw error instanceof ValueError ? new ValueError(`${place}: ${error.message}`) : error;
  }
}
