import type { Hex } from "viem";
import { refusal, success, type Result } from "../../text/result.ts";
import { counted, quoted } from "../../text/words.ts";
import { shapeOf, type AbiParameter, type AbiValue, type Shape } from "../values/abi.ts";
import type { AddressBook } from "../values/addresses.ts";
import { DIGEST_BYTES } from "../values/parse-signature.ts";
import { parseValue, resolveAddress, UINT256 } from "../values/parse-value.ts";
import { toValue } from "../values/print-value.ts";
import type { Returned } from "../values/returned.ts";
import { notKept, type Reference, type Signature, type WrittenValue } from "../values/stand-ins.ts";
import { isList, type Input } from "../values/value.ts";
import { sign } from "./sign.ts";

export interface Kept {
  /** The number of the last step that has this name as its `keep`. */
  readonly step: number;
  /** Absent if that step failed or did not run. */
  readonly returned: Returned | undefined;
}

export type KeptResults = ReadonlyMap<string, Kept>;

/** All that the values of a step can name. */
export interface Names {
  readonly book: AddressBook;
  readonly kept: KeptResults;
}

export interface Evaluated {
  readonly written: WrittenValue;
  readonly value: AbiValue;
}

/** Reads what a step has for a value, and fills in its kept results and signatures. */
export function evaluate(input: Input, type: AbiParameter, names: Names): Result<Evaluated> {
  const written = parseValue(input, type, names.book, [...names.kept.keys()]);
  if (!written.ok) return written;
  const value = fillIn(written.value, names);
  return value.ok ? success({ written: written.value, value: value.value }) : value;
}

export function evaluateWei(input: Input, names: Names): Result<bigint> {
  const wei = evaluate(input, UINT256, names);
  return wei.ok ? success(BigInt(String(wei.value.value))) : wei;
}

export function evaluateAddress(text: string, names: Names): Result<Hex> {
  const address = evaluate(text, { type: "address" }, names);
  return address.ok ? resolveAddress(String(address.value.value), []) : address;
}

export function evaluateBytes(text: string, names: Names): Result<Hex> {
  const bytes = evaluate(text, { type: "bytes" }, names);
  return bytes.ok ? success<Hex>(`0x${String(bytes.value.value).slice(2)}`) : bytes;
}

function fillIn(written: WrittenValue, names: Names): Result<AbiValue> {
  if (typeof written !== "object") return success(written);
  if (!isList(written))
    return written.kind === "reference" ? lookUp(written, names) : signed(written, names);
  const values: AbiValue[] = [];
  for (const part of written) {
    const value = fillIn(part, names);
    if (!value.ok) return value;
    values.push(value.value);
  }
  return success(values);
}

function signed({ signer, digest }: Signature, names: Names): Result<AbiValue> {
  if (typeof digest === "string") return success(sign(signer, digest));
  const value = lookUp({ ...digest, type: { type: "bytes" } }, names);
  if (!value.ok) return refusal(`The digest to sign: ${value.message}`);
  const hex = String(value.value);
  const length = (hex.length - "0x".length) / 2;
  if (length === DIGEST_BYTES) return success(sign(signer, hex));
  return refusal(
    `The digest to sign: \`$${digest.name}\` has ${counted(length, "byte")}, not ${DIGEST_BYTES}.`,
  );
}

const KINDS: Record<Shape["kind"], [one: string, many: string]> = {
  number: ["a number", "numbers"],
  bool: ["a bool", "bools"],
  address: ["an address", "addresses"],
  string: ["a string", "strings"],
  bytes: ["bytes", "bytes"],
  list: ["a list", "lists"],
  record: ["a record", "records"],
};

/** `a list of numbers`. A result can stand only where the same is wanted. */
function kindOf(type: AbiParameter, isPlural = false): string {
  const shape = shapeOf(type);
  const [one, many] = KINDS[shape.kind];
  const elements = shape.kind === "list" ? ` of ${kindOf(shape.element, true)}` : "";
  return (isPlural ? many : one) + elements;
}

function lookUp({ name, type }: Reference, { book, kept }: Names): Result<AbiValue> {
  const found = kept.get(name);
  if (!found) return refusal(notKept(name, [...kept.keys()]));
  const { step, returned } = found;
  if (!returned) return refusal(`\`$${name}\` has no value, because step ${step} failed.`);
  const subject = `\`$${name}\`, from step ${step},`;
  const [actual, wanted] = [kindOf(returned.type), kindOf(type)];
  if (actual !== wanted) {
    const isItem = wanted === `a list of ${kindOf(returned.type, true)}`;
    const hint = isItem ? ` For a list of one, write \`[$${name}]\`.` : "";
    return refusal(`${subject} is ${actual}, not ${wanted}.${hint}`);
  }
  const [has, wants] = [returned.type.enum?.name, type.enum?.name];
  if (has !== undefined && wants !== undefined && has !== wants)
    return refusal(`${subject} is of the enum ${quoted(has)}, not ${quoted(wants)}.`);
  // It is read with nothing kept, so that a returned string such as "$d" stays text.
  const value = parseValue(toValue(returned.value, returned.type, book), type, book);
  if (!value.ok) return refusal(`${subject} cannot stand here. ${value.message}`);
  return fillIn(value.value, { book, kept: new Map() });
}
