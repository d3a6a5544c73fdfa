import { withDefaultQuantity } from "./type-facts.ts";
import type { Qualified, Type } from "./types.ts";

/** The type as a program would spell it. */
export function typeName(type: Type): string {
  switch (type.kind) {
    case "number":
      return type.spelling;
    case "named":
      return type.args.length > 0
        ? `${type.name}[${type.args.map(typeName).join(", ")}]`
        : type.name;
    case "parameter":
    case "contract":
    case "interface":
      return type.name;
    case "collection":
    case "map":
      return type.alias ?? spellStructure(type, typeName);
    default:
      return spellStructure(type, typeName);
  }
}

export function qualifiedName(qualified: Qualified): string {
  return spellQualified(qualified, typeName);
}

const keys = new WeakMap<Type, string>();

/** Equal for equal types, however they were spelled. */
export function typeKey(type: Type): string {
  const key = keys.get(type) ?? computeKey(type);
  keys.set(type, key);
  return key;
}

export function sameType(a: Type, b: Type): boolean {
  return a === b || typeKey(a) === typeKey(b);
}

function computeKey(type: Type): string {
  switch (type.kind) {
    case "number":
      return `uint${type.bits}`;
    case "named":
    case "parameter":
      return `<${type.id}>`;
    case "contract":
    case "interface":
      return `${type.kind} ${type.name}`;
    default:
      return spellStructure(type, typeKey);
  }
}

function spellStructure(type: Type, spell: (part: Type) => string): string {
  switch (type.kind) {
    case "fixedBytes":
      return `bytes${type.size}`;
    case "record":
      return `{ ${type.fields.map((field) => `${field.name} : ${spellQualified(field, spell)}`).join(", ")} }`;
    case "collection":
      return `${type.form} ${spellQualified(type.element, spell)}`;
    case "map":
      return `${type.form} ${spell(type.key)} ${type.form === "map" ? "=>" : "<=>"} ${spell(type.value)}`;
    default:
      return type.kind;
  }
}

function spellQualified({ quantity, type }: Qualified, spell: (part: Type) => string): string {
  return quantity === withDefaultQuantity(type).quantity
    ? spell(type)
    : `${quantity} ${spell(type)}`;
}
