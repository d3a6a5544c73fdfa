import type { Signature } from "./program.ts";
import { elementOf, isAssetSlot, underlying } from "./type-facts.ts";
import type { EnumType, Type } from "./types.ts";

export interface AbiParameter {
  readonly name?: string;
  readonly type: string;
  readonly components?: readonly AbiParameter[];
  readonly enum?: Pick<EnumType, "name" | "cases">;
}

/** As in `transfer(address,uint256)`. */
export function abiSignature({ name, parameters }: Pick<Signature, "name" | "parameters">): string {
  return `${name}(${parameters.map(({ type }) => spell(abiParameter(type))).join(",")})`;
}

function spell({ type, components }: AbiParameter): string {
  return components ? type.replace("tuple", `(${components.map(spell).join(",")})`) : type;
}

/** A map is an array of its entries, and a record's asset slot an array of no or one value. */
export function abiParameter(type: Type, withNames = false): AbiParameter {
  const base = underlying(type);
  const arrayOf = (element: Type): AbiParameter => {
    const parameter = abiParameter(element, withNames);
    return { ...parameter, type: `${parameter.type}[]` };
  };
  switch (base.kind) {
    case "number":
      return { type: `uint${base.bits}` };
    case "enum":
      return { type: "uint8", ...(withNames && { enum: { name: base.name, cases: base.cases } }) };
    case "ether":
      return { type: "uint256" };
    case "fixedBytes":
      return { type: `bytes${base.size}` };
    case "contract":
    case "interface":
      return { type: "address" };
    case "collection":
    case "map":
      return arrayOf(elementOf(base).type);
    case "record":
      // Solidity has no empty structs, so such a record has one member, which is always 0.
      if (base.fields.length === 0)
        return {
          type: "tuple",
          components: [{ ...(withNames && { name: "empty" }), type: "uint8" }],
        };
      return {
        type: "tuple",
        components: base.fields.map(({ name, type }) => ({
          ...(withNames && { name }),
          ...(isAssetSlot(type) ? arrayOf(type) : abiParameter(type, withNames)),
        })),
      };
    case "address":
    case "bool":
    case "bytes":
    case "string":
    case "named":
    case "parameter":
    case "nothing":
    case "unknown":
      return { type: base.kind };
  }
}
