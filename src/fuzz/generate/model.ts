// The generator's own idea of types. It shares nothing with the checker, which it is there to test.
import type { Random } from "../../chain/search/random.ts";

export type Scalar = "number" | "bool" | "address" | "string" | "bytes" | "bytes32" | "enum";

export type Quantity = "one" | "nonempty" | "empty";

/** Without a quantity it may hold anything, or nothing. */
export interface Declared {
  readonly type: Model;
  readonly quantity?: Quantity;
}

export interface Field extends Declared {
  readonly name: string;
}

export interface Model {
  readonly text: string;
  readonly shape: "amount" | "slot" | "list" | "set" | "option" | "map";
  readonly isAsset?: boolean;
  /** It may flow to `consume` as it is. True of all plain data. */
  readonly isConsumable: boolean;
  readonly isImmutable?: boolean;
  readonly isUnique?: boolean;
  /** `new` makes one. */
  readonly isDeclared?: boolean;
  /** It is another contract's token. */
  readonly isToken?: boolean;
  readonly reads?: Scalar;
  readonly fields?: readonly Field[];
  /** A collection's element, or a map's value. */
  readonly item?: Model;
  readonly itemQuantity?: Quantity;
  readonly key?: Model;
  readonly isLinking?: boolean;
}

function scalar(text: string, reads: Scalar): Model {
  return { text, reads, shape: reads === "number" ? "amount" : "slot", isConsumable: true };
}

export const NAT = scalar("nat", "number");
export const BYTE = scalar("uint8", "number");
export const BOOL = scalar("bool", "bool");
export const ADDRESS = scalar("address", "address");
export const STRING = scalar("string", "string");
export const BYTES = scalar("bytes", "bytes");
export const BYTES32 = scalar("bytes32", "bytes32");
/** Named as the generator names things, so that it is renamed like them. */
export const ENUM = scalar("T900", "enum");
export const CASES = ["part900", "part901", "part902"];
export const SCALARS = [NAT, BYTE, BOOL, ADDRESS, STRING, BYTES, BYTES32, ENUM];
export const ETHER: Model = {
  text: "ether",
  shape: "amount",
  reads: "number",
  isAsset: true,
  isConsumable: false,
};

export function token(text: string, standard: "erc20" | "erc721"): Model {
  const facts = { ...ETHER, text, isToken: true };
  return standard === "erc20"
    ? facts
    : { ...facts, shape: "slot", isUnique: true, isImmutable: true };
}

export function collection(
  shape: "list" | "set" | "option",
  item: Model,
  itemQuantity?: Quantity,
): Model {
  return {
    text: `${shape} ${itemQuantity ? `(${itemQuantity} ${item.text})` : nested(item)}`,
    shape,
    item,
    itemQuantity,
    isAsset: item.isAsset,
    isConsumable: item.isConsumable,
  };
}

export function map(key: Model, item: Model, isLinking = false): Model {
  const text = isLinking
    ? `linking ${key.text} <=> ${item.text}`
    : `map ${key.text} => ${item.text}`;
  return {
    text,
    shape: "map",
    key,
    item,
    isLinking,
    isAsset: key.isAsset || item.isAsset,
    isConsumable: key.isConsumable && item.isConsumable,
  };
}

export function record(fields: readonly Field[]): Model {
  return {
    text: `{ ${fields.map((field) => `${field.name} : ${declared(field)}`).join(", ")} }`,
    shape: "slot",
    fields,
    isAsset: fields.some(({ type }) => type.isAsset),
    isConsumable: fields.every(({ type }) => type.isConsumable),
  };
}

function nested({ text, shape }: Model): string {
  return shape === "map" ? `(${text})` : text;
}

/** Whether a place that starts empty breaks this declaration. */
export function needsValue({ type, quantity }: Declared): boolean {
  if (quantity) return quantity !== "empty";
  return !type.isAsset && (type.fields ?? []).some(needsValue);
}

export function declared({ type, quantity }: Declared): string {
  if (quantity) return `${quantity} ${type.text}`;
  return type.shape === "slot" && type.isAsset ? `any ${type.text}` : type.text;
}

export function isCollection({ shape }: Model): boolean {
  return shape !== "amount" && shape !== "slot";
}

/** Whether a selector can name one. */
export function isComparable(type: Model): boolean {
  return type.fields
    ? type.fields.every((field) => isComparable(field.type))
    : type.reads !== undefined;
}

export function fitsInSet(type: Model): boolean {
  return isComparable(type) && (!type.isAsset || type.isImmutable === true);
}

/** Whether it reads as something that a view can return. */
export function crossesAbi(type: Model): boolean {
  return (
    type.shape !== "map" &&
    [...(type.item ? [type.item] : []), ...(type.fields ?? []).map((field) => field.type)].every(
      crossesAbi,
    )
  );
}

/** The type that it reads as. */
export function demoted(type: Model): Model {
  if (!type.isAsset) return type;
  if (type.fields) return record(type.fields.map(demotedField));
  if (type.key && type.item) return map(demoted(type.key), demoted(type.item), type.isLinking);
  if (type.item && (type.shape === "list" || type.shape === "set" || type.shape === "option"))
    return collection(type.shape, demoted(type.item), type.itemQuantity);
  return SCALARS.find(({ reads }) => reads === type.reads) ?? NAT;
}

/** A vacant slot reads as a default, which promises nothing. */
function demotedField({ name, type, quantity }: Field): Field {
  if (type.shape !== "slot" || !type.isAsset) return { name, type: demoted(type), quantity };
  return { name, type: quantity ? demoted(type) : withoutQuantities(demoted(type)) };
}

function withoutQuantities(type: Model): Model {
  if (!needsValue({ type }) || !type.fields) return type;
  return record(type.fields.map(({ name, type }) => ({ name, type: withoutQuantities(type) })));
}

/** What a flow carries out of or into a place of this type. */
export function elementOf(type: Model): Model {
  if (type.key && type.item)
    return record([
      { name: "key", type: type.key },
      { name: "value", type: type.item },
    ]);
  return type.item ?? type;
}

export function containerOf(
  random: Random,
  element: Model,
  keys: readonly Model[],
  depth = 0,
): Model {
  const flat = (): Model =>
    collection(
      fitsInSet(element) && random.chance(0.6) ? "set" : "list",
      element,
      element.shape !== "slot" && random.chance(0.05) ? quantityFor(random, element) : undefined,
    );
  return (
    random.attempt<Model>([
      [isCollection(element) ? 0 : element.shape === "amount" ? 5 : 2, () => element],
      [4, flat],
      [1, () => collection("option", element)],
      [
        [4, 1][depth] ?? 0,
        () => map(random.pick(keys), containerOf(random, element, keys, depth + 1)),
      ],
      [
        depth === 0 && isComparable(element) && element.shape === "slot" ? 2 : 0,
        () => map(random.pick(keys), flat(), true),
      ],
    ]) ?? element
  );
}

/** A quantity that says something about a place of this type, and that some value can meet. */
export function quantityFor(random: Random, type: Model): Quantity | undefined {
  if (type.shape === "map" || !canBeMade(type)) return undefined;
  if (type.shape === "slot") return type.isAsset ? "one" : undefined;
  if (random.chance(0.05)) return "empty";
  return type.shape === "amount" ? "nonempty" : random.pick(["one", "nonempty"]);
}

function canBeMade(type: Model): boolean {
  return (
    type !== ETHER && !type.isToken && type.shape !== "map" && (!type.item || canBeMade(type.item))
  );
}
