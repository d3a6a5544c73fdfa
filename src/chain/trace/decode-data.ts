import { decodeAbiParameters } from "viem";
import type { Hex } from "viem";
import { abiParameter, type AbiParameter } from "../../psamathe/core/abi.ts";
import type { Type } from "../../psamathe/core/types.ts";
import { fromAbi } from "../../psamathe/report/value.ts";
import type { Typed, Value } from "../../psamathe/report/value.ts";
import { arePacked } from "../../psamathe/solidity/sites.ts";
import type { Datum } from "../../psamathe/solidity/sites.ts";

/** How the arguments of an error or probe stand in its data. */
export function wireParameters(types: readonly Type[]): AbiParameter[] {
  const components = types.map((type) => abiParameter(type));
  return arePacked(types) ? [{ type: "tuple", components }] : components;
}

/** Finds each datum among the arguments of an error or probe. Undefined if `data` holds no such arguments. */
export function decodeData(
  types: readonly Type[],
  data: Hex,
  leading: readonly AbiParameter[] = [],
): ((datum: Datum) => Typed) | undefined {
  let values: readonly Value[];
  try {
    const parameters = [...leading, ...wireParameters(types)];
    const passed =
      types.length > 0 ? decodeAbiParameters(parameters, data).slice(leading.length) : [];
    const decoded: readonly unknown[] = arePacked(types) ? passed.flat() : passed;
    values = types.map((type, index) => fromAbi(decoded[index], type));
  } catch {
    return undefined;
  }
  return (datum) => ({
    type: datum.type,
    value: "value" in datum ? datum.value : (values[datum.index] ?? []),
  });
}
