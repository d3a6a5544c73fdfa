import { printEther } from "../../text/ether.ts";
import {
  collectionOf,
  elementOf,
  entryOf,
  isAssetSlot,
  ownsKeys,
  selectorType,
  shapeOf,
  underlying,
} from "../core/type-facts.ts";
import { typeName } from "../core/type-name.ts";
import type { Type } from "../core/types.ts";

/**
 * A run-time value, read together with its type. Addresses and bytes are hex. A collection is an
 * array of its elements, a map an array of entries, and a record an array of its fields in order.
 * A field or a map's value that is an asset slot is an array of no or one value.
 */
export type Value = bigint | boolean | string | readonly Value[];

export interface Typed {
  readonly type: Type;
  readonly value: Value;
  /** Printed in place of the value, where a message is only being described. */
  readonly standIn?: string;
}

export type NameOf = (address: string) => string;

/** What an ABI decoder gave for `abiParameter(type)`, with hex in lower case. */
export function fromAbi(decoded: unknown, type: Type): Value {
  const base = underlying(type);
  if (typeof decoded === "string") return base.kind === "string" ? decoded : decoded.toLowerCase();
  if (typeof decoded === "number" || typeof decoded === "bigint") return BigInt(decoded);
  if (!Array.isArray(decoded)) return decoded === true;
  if (base.kind !== "record") return decoded.map((item) => fromAbi(item, elementOf(base).type));
  return base.fields.map((field, index) =>
    fromAbi(
      decoded[index],
      isAssetSlot(field.type) ? collectionOf("option", field.type) : field.type,
    ),
  );
}

/** What an ABI encoder takes for `abiParameter(type)`. */
export function toAbi({ type, value }: Typed): Value {
  const base = underlying(type);
  if (typeof value !== "object") return value;
  if (base.kind !== "record") {
    const element = elementOf(base).type;
    return value.map((item) => toAbi({ type: element, value: item }));
  }
  if (base.fields.length === 0) return [0n];
  return base.fields.map((field, index) =>
    toAbi({
      type: isAssetSlot(field.type) ? collectionOf("option", field.type) : field.type,
      value: value[index] ?? [],
    }),
  );
}

/** The value alone: `30`, `bob`, `"tea"`, `[1, 2]`. */
export function spellValue({ type, value, standIn }: Typed, nameOf: NameOf): string {
  if (standIn) return standIn;
  const base = underlying(type);
  if (base.kind === "enum") return base.cases[Number(value)] ?? `${Number(value)}`;
  if (typeof value === "bigint") return base.kind === "ether" ? printEther(value) : `${value}`;
  if (typeof value === "boolean") return `${value}`;
  if (typeof value === "string") {
    if (base.kind === "string") return JSON.stringify(value);
    return base.kind === "bytes" || base.kind === "fixedBytes" ? value : nameOf(value);
  }
  if (base.kind === "record") {
    const fields = base.fields.map(
      ({ name, type }, index) =>
        `${name}: ${spellContents({ type, value: value[index] ?? [] }, nameOf)}`,
    );
    return fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}";
  }
  if (base.kind === "map") {
    const entries = value.filter((entry) => !isEmpty({ type: base, value: [entry] }));
    return `[${entries.map((entry) => spellValue({ type: entryOf(base), value: entry }, nameOf)).join(", ")}]`;
  }
  const element = base.kind === "collection" ? base.element.type : base;
  return `[${value.map((item) => spellValue({ type: element, value: item }, nameOf)).join(", ")}]`;
}

/** What a place holds, where an asset slot is an array of no or one value. */
export function spellContents({ type, value }: Typed, nameOf: NameOf): string {
  if (!isAssetSlot(type) || typeof value !== "object") return spellValue({ type, value }, nameOf);
  return value[0] === undefined ? "vacant" : spellValue({ type, value: value[0] }, nameOf);
}

/** The type in which to spell a selector's value so that it reads as an element: `Deed 7`. */
export function typeAsNamed(element: Type): Type {
  if (element.kind === "named") return { ...element, base: selectorType(element) };
  return ["number", "ether", "contract"].includes(element.kind) ? element : selectorType(element);
}

/** The value with its type: `30 Coin`, `5 ether`, `Deed 7`, `address bob`. */
export function spellElement(element: Typed, nameOf: NameOf): string {
  const { type } = element;
  const value = spellValue(element, nameOf);
  if (type.kind === "ether" || type.kind === "record") return value;
  return shapeOf(type) === "amount" ? `${value} ${typeName(type)}` : `${typeName(type)} ${value}`;
}

/** Whether a place holds nothing, where an asset slot is an array of no or one value. */
export function isEmpty({ type, value }: Typed): boolean {
  const base = underlying(type);
  if (typeof value === "string") {
    return base.kind === "string"
      ? value === ""
      : (base.kind === "bytes" ? /^0x$/ : /^0x0*$/).test(value);
  }
  if (typeof value !== "object") return !value;
  if (base.kind === "map" && !ownsKeys(base)) {
    return value.every(
      (entry) => typeof entry === "object" && isEmpty({ type: base.value, value: entry[1] ?? [] }),
    );
  }
  if (base.kind !== "record" || isAssetSlot(type)) return value.length === 0;
  return base.fields.every(({ type }, index) => isEmpty({ type, value: value[index] ?? [] }));
}
