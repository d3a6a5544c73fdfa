import type { Signature } from "./program.ts";
import { underlying } from "./type-facts.ts";
import type { Type } from "./types.ts";

/** As in `transfer(address,uint256)`. */
export function abiSignature({ name, parameters }: Pick<Signature, "name" | "parameters">): string {
  return `${name}(${parameters.map(({ type }) => abiType(type)).join(",")})`;
}

function abiType(type: Type): string {
  const base = underlying(type);
  switch (base.kind) {
    case "number":
      return `uint${base.bits}`;
    case "fixedBytes":
      return `bytes${base.size}`;
    case "interface":
      return "address";
    case "collection":
      return `${abiType(base.element.type)}[]`;
    case "record":
      return `(${base.fields.map((field) => abiType(field.type)).join(",")})`;
    default:
      return base.kind;
  }
}
