import { ADDRESS, ADDRESS_BYTES, NAT, type TokenType } from "./types.ts";
import type {
  CollectionType,
  Field,
  MapType,
  Qualified,
  Quantity,
  RecordType,
  Type,
} from "./types.ts";

export type Shape = "amount" | "collection" | "slot";

export function shapeOf(type: Type): Shape {
  switch (type.kind) {
    case "number":
    case "ether":
      return "amount";
    case "named":
    case "parameter":
      return type.fungible ? "amount" : "slot";
    case "collection":
    case "map":
      return "collection";
    case "record":
    case "bool":
    case "address":
    case "string":
    case "bytes":
    case "fixedBytes":
    case "enum":
    case "contract":
    case "interface":
    case "nothing":
    case "unknown":
      return "slot";
  }
}

/** The types that values of `type` directly hold. */
export function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case "record":
      return type.fields.map((field) => field.type);
    case "collection":
      return [type.element.type];
    case "map":
      return [type.key, type.value];
    case "named":
      return [type.base];
    case "number":
    case "ether":
    case "parameter":
    case "bool":
    case "address":
    case "string":
    case "bytes":
    case "fixedBytes":
    case "enum":
    case "contract":
    case "interface":
    case "nothing":
    case "unknown":
      return [];
  }
}

/** Whether `test` is true of the type or of anything inside it. */
export function someType(type: Type, test: (part: Type) => boolean): boolean {
  return test(type) || partsOf(type).some((part) => someType(part, test));
}

export function isAsset(type: Type): boolean {
  if (type.kind === "named" || type.kind === "parameter") return type.asset;
  return type.kind === "ether" || type.kind === "contract" || partsOf(type).some(isAsset);
}

/** Only these can be truly vacant. */
export function isAssetSlot(type: Type): boolean {
  return shapeOf(type) === "slot" && isAsset(type);
}

export function isPlainSlot(type: Type): boolean {
  return shapeOf(type) === "slot" && !isAsset(type);
}

export function isImmutable(type: Type): boolean {
  if (type.kind === "parameter") return type.immutable;
  return type.kind === "named" && (type.immutable || isImmutable(type.base));
}

export function isUnique(type: Type): boolean {
  return (type.kind === "named" || type.kind === "parameter") && type.unique;
}

export function isToken(type: Type): type is TokenType {
  return type.kind === "named" && type.standard !== undefined;
}

/** Whether a contract records which values of the type exist. For ERC-721 ids, the token does. */
export function isRegistered(type: Type): boolean {
  return isUnique(type) && !isToken(type);
}

export function holdsCollection(type: Type): boolean {
  return someType(type, (part) => shapeOf(part) === "collection");
}

/** The type without any of the names around it. */
export function underlying(type: Type): Type {
  return type.kind === "named" ? underlying(type.base) : type;
}

export function recordOf(type: Type): RecordType | undefined {
  const base = underlying(type);
  return base.kind === "record" ? base : undefined;
}

/** Whether it has no parts that could change, so that sharing it is as good as copying it. */
export function isScalar(type: Type): boolean {
  return shapeOf(type) !== "collection" && !recordOf(type);
}

/** The width of an amount, or of a slot that reads as a number. */
export function bitsOf(type: Type): number {
  const base = underlying(type);
  return base.kind === "number" ? base.bits : 256;
}

/** How many values there are of an enum, an address or a `bytesN`, which convert from numbers below that. */
export function valueCountOf(type: Type): bigint {
  if (type.kind === "enum") return BigInt(type.cases.length);
  return 1n << BigInt(8 * (type.kind === "fixedBytes" ? type.size : ADDRESS_BYTES));
}

export function isList(type: Type | undefined): type is CollectionType {
  return type?.kind === "collection" && type.form === "list";
}

export function ownsKeys(map: MapType): boolean {
  return isAsset(map.key);
}

/** Some quantities say the same of some shapes. Each meaning keeps one spelling. */
export function normalQuantity(quantity: Quantity, type: Type): Quantity {
  if (shapeOf(type) === "amount") return quantity === "one" ? "any" : quantity;
  const holdsOne =
    shapeOf(type) === "slot" || (type.kind === "collection" && type.form === "option");
  return holdsOne && quantity === "nonempty" ? "one" : quantity;
}

export function withDefaultQuantity(type: Type): Qualified {
  return { quantity: shapeOf(type) === "slot" ? "one" : "any", type };
}

export function collectionOf(form: CollectionType["form"], element: Type): CollectionType {
  return { kind: "collection", form, element: withDefaultQuantity(element) };
}

/** The type of what a place of this type holds. An asset slot holds no value or one. */
export function heldType(type: Type): Type {
  return isAssetSlot(type) ? collectionOf("option", type) : type;
}

export function entryOf(map: MapType): RecordType {
  return {
    kind: "record",
    fields: [
      { name: "key", ...withDefaultQuantity(map.key) },
      { name: "value", quantity: "any", type: map.value },
    ],
  };
}

/** What a flow carries, one at a time, out of or into a place of this type. */
export function elementOf(type: Type): Qualified {
  if (type.kind === "collection") return type.element;
  return withDefaultQuantity(type.kind === "map" ? entryOf(type) : type);
}

const demotions = new WeakMap<Type, Type>();

/** The plain type that a value reads as. */
export function demote(type: Type): Type {
  if (!isAsset(type)) return type;
  const demoted = demotions.get(type) ?? demoteAsset(type);
  demotions.set(type, demoted);
  return demoted;
}

function demoteAsset(type: Type): Type {
  switch (type.kind) {
    case "named":
      return demote(type.base);
    case "parameter":
      return type.fungible ? NAT : { ...type, id: `read ${type.id}`, asset: false, unique: false };
    case "record":
      return { ...type, fields: type.fields.map((field) => ({ ...field, ...demotePart(field) })) };
    case "collection":
      return { kind: "collection", form: type.form, element: demotePart(type.element) };
    case "map":
      return { kind: "map", form: type.form, key: demote(type.key), value: demote(type.value) };
    case "contract":
      return ADDRESS;
    case "ether":
      return NAT;
    case "number":
    case "bool":
    case "address":
    case "string":
    case "bytes":
    case "fixedBytes":
    case "enum":
    case "interface":
    case "nothing":
    case "unknown":
      return type;
  }
}

function demotePart({ quantity, type }: Qualified): Qualified {
  if (!isAssetSlot(type)) return { quantity, type: demote(type) };
  // A vacant part reads as the default, in which nothing is filled.
  return withDefaultQuantity(quantity === "one" ? demote(type) : allowingDefault(demote(type)));
}

/** Whether the default value of a plain type fits the quantities that the type declares. */
export function admitsDefault(type: Type): boolean {
  return (
    recordOf(type)?.fields.every((field) =>
      shapeOf(field.type) === "slot"
        ? admitsDefault(field.type)
        : field.quantity === "any" || field.quantity === "empty",
    ) ?? true
  );
}

function allowingDefault(type: Type): Type {
  const record = recordOf(type);
  if (!record || admitsDefault(type)) return type;
  const fields = record.fields.map((field): Field => {
    if (shapeOf(field.type) === "slot") return { ...field, type: allowingDefault(field.type) };
    return field.quantity === "empty" ? field : { ...field, quantity: "any" };
  });
  return { kind: "record", fields };
}

/**
 * The type of a value that selects elements of `element`. Numbers are compared in full width, so a
 * number that is too large for a set is simply not in it.
 */
export function selectorType(element: Type): Type {
  const read = demote(element);
  return underlying(read).kind === "number" ? NAT : read;
}
