import { withDefaultQuantity } from "./type-facts.ts";
import type { Qualified, Type } from "./types.ts";

/** The type as a program would spell it. */
export function typeName(type: Type): string {
  return spellType(type, "name");
}

export function qualifiedName(qualified: Qualified): string {
  return spellQualified(qualified, typeName);
}

const keys = new WeakMap<Type, string>();

/** Equal for equal types, however they were spelled. */
export function typeKey(type: Type): string {
  const key = keys.get(type) ?? spellType(type, "key");
  keys.set(type, key);
  return key;
}

export function sameType(a: Type, b: Type): boolean {
  return a === b || typeKey(a) === typeKey(b);
}

function spellType(type: Type, as: "name" | "key"): string {
  const isKey = as === "key";
  const spell = isKey ? typeKey : typeName;
  if (!isKey && "alias" in type && type.alias !== undefined) return type.alias;
  switch (type.kind) {
    case "number":
      return isKey ? `uint${type.bits}` : type.spelling;
    case "named":
      if (isKey) return `<${type.id}>`;
      return type.args.length > 0 ? `${type.name}[${type.args.map(spell).join(", ")}]` : type.name;
    case "enum":
    case "parameter":
      return isKey ? `<${type.id}>` : type.name;
    case "contract":
    case "interface":
      return isKey ? `${type.kind} ${type.name}` : type.name;
    case "fixedBytes":
      return `bytes${type.size}`;
    case "record":
      return `{ ${type.fields.map((field) => `${field.name} : ${spellQualified(field, spell)}`).join(", ")} }`;
    case "collection":
      return `${type.form} ${spellQualified(type.element, spell)}`;
    case "map":
      return `${type.form} ${spell(type.key)} ${type.form === "map" ? "=>" : "<=>"} ${spell(type.value)}`;
    case "ether":
    case "bool":
    case "address":
    case "string":
    case "bytes":
    case "nothing":
    case "unknown":
      return type.kind;
  }
}

function spellQualified({ quantity, type }: Qualified, spell: (part: Type) => string): string {
  return quantity === withDefaultQuantity(type).quantity
    ? spell(type)
    : `${quantity} ${spell(type)}`;
}
