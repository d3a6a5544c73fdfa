// An enum is a number in the ABI, and a name wherever a person reads or types one.
import { closestName } from "../../text/suggest.ts";
import { listedSome, quoted } from "../../text/words.ts";
import { mapParameters, shapeOf } from "./abi.ts";
import type { Abi, AbiParameter, AbiValue, Enumeration } from "./abi.ts";
import { ValueError } from "./value.ts";

/** `enums` are by their names in Solidity: `State`, or `Shop.State` inside a contract. */
export function withEnums(abi: Abi, enums: ReadonlyMap<string, Enumeration>): Abi {
  return mapParameters(abi, (parameter) => {
    const found = enums.get(/^enum ([\w$.]+)/.exec(parameter.internalType ?? "")?.[1] ?? "");
    return found ? { ...parameter, enum: found } : parameter;
  });
}

/** As solc gave it. */
export function withoutEnums(abi: Abi): Abi {
  return mapParameters(abi, (parameter) => ({ ...parameter, enum: undefined }));
}

export function printingCaseNames(abi: Abi): Abi {
  return mapParameters(abi, (parameter) =>
    parameter.enum
      ? { ...parameter, enum: { ...parameter.enum, isPrintedAsNumber: false } }
      : parameter,
  );
}

/** `Open` or `State.Open`. Undefined for what is no name, and so may be a number. */
export function readCase(text: string, { name, cases }: Enumeration): bigint | undefined {
  if (!/^[A-Za-z_$]/.test(text)) return undefined;
  const [written = "", owner = name] = text.split(".").toReversed();
  const number = owner === name ? cases.indexOf(written) : -1;
  if (number >= 0) return BigInt(number);
  const meant = closestName(written, cases);
  const hint = meant
    ? `Did you mean ${quoted(meant)}?`
    : `It has ${listedSome(cases.map(quoted))}.`;
  throw new ValueError(`${quoted(name)} has no case ${quoted(text)}. ${hint}`);
}

export function caseName(value: unknown, type: AbiParameter): string | undefined {
  return typeof value === "bigint" ? type.enum?.cases[Number(value)] : undefined;
}

/** The enum of which `value`, or a part of it, is no case. */
export function missedEnum(value: AbiValue, type: AbiParameter): Enumeration | undefined {
  if (typeof value !== "object") return caseName(value, type) === undefined ? type.enum : undefined;
  const shape = shapeOf(type);
  return value
    .map((part, index) =>
      missedEnum(part, shape.kind === "list" ? shape.element : (type.components?.[index] ?? type)),
    )
    .find((found) => found !== undefined);
}
