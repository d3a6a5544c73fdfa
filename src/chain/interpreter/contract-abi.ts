import { abiParameter } from "../../psamathe/core/abi.ts";
import type { Contract, Routine, Signature } from "../../psamathe/core/program.ts";
import type { Abi, AbiEntry, AbiParameter } from "../values/abi.ts";

/** The functions and the constructor, as solc would list them. */
export function abiOf({ onCreate, routines }: Contract): Abi {
  return [...(onCreate ? [onCreate] : []), ...routines.filter(({ isPublic }) => isPublic)].map(
    entryOf,
  );
}

export function abiParametersOf(parameters: Signature["parameters"]): AbiParameter[] {
  return parameters.map(({ name, type }) => ({ name, ...abiParameter(type, true) }));
}

function entryOf({ name, role, parameters, result, payment }: Routine): AbiEntry {
  const stateMutability = role === "view" ? "view" : payment ? "payable" : "nonpayable";
  const inputs = abiParametersOf(parameters);
  if (role === "constructor") return { type: "constructor", inputs, stateMutability };
  return {
    type: "function",
    name,
    inputs,
    outputs: result ? abiParametersOf([{ name: "", ...result }]) : [],
    stateMutability,
  };
}
