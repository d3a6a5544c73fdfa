// The values in a custom error or a probe, which are encoded as the generated code holds them.
import { decodeAbiParameters } from "viem";
import type { AbiParameter, Hex } from "viem";
import { elementOf, isAssetSlot, underlying } from "../../psamathe/core/type-facts.ts";
import type { Type } from "../../psamathe/core/types.ts";
import type { Typed, Value } from "../../psamathe/report/value.ts";
import type { Datum } from "../../psamathe/solidity/sites.ts";

export function abiParameterOf(type: Type): AbiParameter {
  const base = underlying(type);
  switch (base.kind) {
    case "number":
      return { type: `uint${base.bits}` };
    case "ether":
      return { type: "uint256" };
    case "fixedBytes":
      return { type: `bytes${base.size}` };
    case "contract":
    case "interface":
      return { type: "address" };
    case "record":
      return {
        type: "tuple",
        components: base.fields.map((field) =>
          isAssetSlot(field.type) ? arrayOf(field.type) : abiParameterOf(field.type),
        ),
      };
    case "collection":
    case "map":
      return arrayOf(elementOf(base).type);
    default:
      return { type: base.kind };
  }
}

function arrayOf(element: Type): AbiParameter {
  const parameter = abiParameterOf(element);
  return { ...parameter, type: `${parameter.type}[]` };
}

/** Finds each datum among the encoded arguments. Undefined if `data` does not hold such arguments. */
export function decodeData(
  types: readonly Type[],
  data: Hex,
): ((datum: Datum) => Typed) | undefined {
  let values: readonly unknown[];
  try {
    values = types.length > 0 ? decodeAbiParameters(types.map(abiParameterOf), data) : [];
  } catch {
    return undefined;
  }
  return (datum) => ({
    type: datum.type,
    value: "value" in datum ? datum.value : toValue(values[datum.index]),
  });
}

function toValue(decoded: unknown): Value {
  if (typeof decoded === "number") return BigInt(decoded);
  if (typeof decoded === "bigint" || typeof decoded === "boolean" || typeof decoded === "string")
    return decoded;
  return Array.isArray(decoded) ? decoded.map(toValue) : [];
}
