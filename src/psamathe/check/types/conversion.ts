import { isAsset, underlying } from "../../core/type-facts.ts";
import { sameType } from "../../core/type-name.ts";
import { ADDRESS, NAT } from "../../core/types.ts";
import type { Type } from "../../core/types.ts";

/** A plain name is only a spelling of its base, and an interface of an address. */
export function plainBase(type: Type): Type {
  if (type.kind === "interface") return ADDRESS;
  if (type.kind === "parameter" && type.fungible && !type.asset) return NAT;
  return type.kind === "named" && !type.asset ? plainBase(type.base) : type;
}

/** Whether a value of `source` may be used as `target`, quantities aside. No asset is made or lost. */
export function isConvertible(source: Type, target: Type): boolean {
  const [from, to] = [plainBase(source), plainBase(target)];
  if (from.kind === "unknown" || to.kind === "unknown" || sameType(from, to)) return true;
  if (from.kind === "number") return to.kind === "number";
  if (from.kind === "collection" && to.kind === "collection") {
    return (
      (from.form === to.form || to.form === "list") &&
      isConvertible(from.element.type, to.element.type)
    );
  }
  if (from.kind === "map" && to.kind === "map") {
    return isConvertible(from.key, to.key) && isConvertible(from.value, to.value);
  }
  if (from.kind !== "record" || to.kind !== "record" || from.fields.length !== to.fields.length)
    return false;
  return from.fields.every((field) => {
    const match = to.fields.find(({ name }) => name === field.name);
    return match !== undefined && isConvertible(field.type, match.type);
  });
}

/** A type that values of both convert to without failing, or `a` if there is none. */
export function commonType(a: Type, b: Type): Type {
  if (a.kind === "unknown" || b.kind === "unknown") return a.kind === "unknown" ? a : b;
  if (sameType(a, b)) return a;
  if (
    a.kind === "collection" &&
    b.kind === "collection" &&
    a.form === b.form &&
    a.element.quantity !== b.element.quantity
  ) {
    return { ...a, element: { quantity: "any", type: commonType(a.element.type, b.element.type) } };
  }
  if (isConvertible(b, a)) return widen(a);
  return isConvertible(a, b) ? widen(b) : a;
}

/** The same type with room for any number. */
function widen(type: Type): Type {
  const base = isAsset(type) ? type : underlying(type);
  switch (base.kind) {
    case "number":
      return NAT;
    case "record":
      return {
        ...base,
        fields: base.fields.map((field) => ({ ...field, type: widen(field.type) })),
      };
    case "collection":
      return {
        kind: "collection",
        form: base.form,
        element: { ...base.element, type: widen(base.element.type) },
      };
    case "map":
    case "named":
    case "parameter":
    case "ether":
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
      return base;
  }
}
