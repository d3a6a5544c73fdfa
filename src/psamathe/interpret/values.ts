// Values never change: a flow makes new ones. They have the form that `report/value.ts` describes.
import {
  bitsOf,
  elementOf,
  heldType,
  recordOf,
  selectorType,
  shapeOf,
} from "../core/type-facts.ts";
import { MAX_NAT, NAT } from "../core/types.ts";
import type { Type } from "../core/types.ts";
import type { Value } from "../report/value.ts";
import { Revert } from "./revert.ts";

const ZERO_ADDRESS = `0x${"00".repeat(20)}`;

export function items(value: Value | undefined): readonly Value[] {
  if (typeof value !== "object") throw new Error("expected a collection or a record");
  return value;
}

export function at(value: Value, index: number): Value {
  const part = items(value)[index];
  if (part === undefined) throw new Error(`expected a part at ${index}`);
  return part;
}

export function number(value: Value | undefined): bigint {
  if (typeof value !== "bigint") throw new Error("expected a number");
  return value;
}

export function string(value: Value | undefined): string {
  if (typeof value !== "string") throw new Error("expected a string, bytes or an address");
  return value;
}

/** Also an address or a `bytesN`, by its digits. */
export function asNumber(value: Value | undefined): bigint {
  return typeof value === "string" ? BigInt(value) : number(value);
}

export function same(a: Value, b: Value | undefined): boolean {
  if (typeof a !== "object" || typeof b !== "object") return a === b;
  return a.length === b.length && a.every((part, index) => same(part, b[index]));
}

export function emptyOf(type: Type): Value {
  switch (type.kind) {
    case "named":
      return emptyOf(type.base);
    case "collection":
    case "map":
    case "nothing":
      return [];
    case "record":
      return type.fields.map((field) => emptyOf(heldType(field.type)));
    case "number":
    case "ether":
    case "enum":
      return 0n;
    case "bool":
      return false;
    case "string":
      return "";
    case "bytes":
      return "0x";
    case "fixedBytes":
      return `0x${"00".repeat(type.size)}`;
    case "address":
    case "contract":
    case "interface":
      return ZERO_ADDRESS;
    case "parameter":
    case "unknown":
      throw new Error(`a checked program has no ${type.kind} type`);
  }
}

/** A record's field, as its place holds it. */
export function fieldOf(
  record: Value,
  type: Type,
  name: string,
): { value: Value; type: Type; index: number } {
  const fields = recordOf(type)?.fields ?? [];
  const index = fields.findIndex((field) => field.name === name);
  return { value: at(record, index), type: heldType(fields[index]?.type ?? type), index };
}

/** A slot's value and its place convert both ways. A vacant one reads as the default. */
export function convert(value: Value, from: Type, to: Type): Value {
  if (from === to) return value;
  const [wasMany, isMany] = [shapeOf(from) === "collection", shapeOf(to) === "collection"];
  if (wasMany || isMany) {
    const converted = (wasMany ? items(value) : [value]).map((item) =>
      convert(item, elementOf(from).type, elementOf(to).type),
    );
    return isMany ? converted : (converted[0] ?? emptyOf(to));
  }
  if (typeof value === "bigint" && !fitsBits(value, bitsOf(to)))
    throw new Revert({ cause: "tooWide", what: { type: NAT, value }, bits: bitsOf(to) });
  return (
    recordOf(to)?.fields.map(({ name, type }) => {
      const field = fieldOf(value, from, name);
      return convert(field.value, field.type, heldType(type));
    }) ?? value
  );
}

export function fitsBits(value: bigint, bits: number): boolean {
  return bits === 256 ? value <= MAX_NAT : value >> BigInt(bits) === 0n;
}

/** The value by which a selector names an element of a place: for a map, the entry's key. */
export function nameIn(place: Type, element: Value): Value {
  if (place.kind === "map")
    return convert(at(element, 0), heldType(place.key), selectorType(place.key));
  const { type } = elementOf(place);
  return convert(element, type, selectorType(type));
}
