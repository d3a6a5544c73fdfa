import type { AbiEntry, AbiParameter, AbiValue } from "./abi.ts";

export interface Returned {
  readonly value: AbiValue;
  readonly type: AbiParameter;
  readonly isWei?: boolean;
}

/** Several results count as one record. */
export function resultTypeOf({ outputs = [] }: AbiEntry): AbiParameter | undefined {
  return outputs.length > 1 ? { type: "tuple", components: outputs } : outputs[0];
}

export function asOneValue(values: readonly AbiValue[], entry: AbiEntry): Returned | undefined {
  const [first] = values;
  const type = resultTypeOf(entry);
  if (first === undefined || !type) return undefined;
  return { value: entry.outputs?.length === 1 ? first : values, type };
}
