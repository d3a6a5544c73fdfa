import { decodeAbiParameters } from "viem";
import type { Hex } from "viem";
import { abiParameter } from "../../psamathe/core/abi.ts";
import type { Type } from "../../psamathe/core/types.ts";
import { fromAbi } from "../../psamathe/report/value.ts";
import type { Typed, Value } from "../../psamathe/report/value.ts";
import type { Datum } from "../../psamathe/solidity/sites.ts";

/** Finds each datum among the arguments of an error or probe. Undefined if `data` holds no such arguments. */
export function decodeData(
  types: readonly Type[],
  data: Hex,
): ((datum: Datum) => Typed) | undefined {
  let values: readonly Value[];
  try {
    const decoded =
      types.length > 0
        ? decodeAbiParameters(
            types.map((type) => abiParameter(type)),
            data,
          )
        : [];
    values = types.map((type, index) => fromAbi(decoded[index], type));
  } catch {
    return undefined;
  }
  return (datum) => ({
    type: datum.type,
    value: "value" in datum ? datum.value : (values[datum.index] ?? []),
  });
}
