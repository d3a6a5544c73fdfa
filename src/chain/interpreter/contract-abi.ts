import { abiParameter } from "../../psamathe/core/abi.ts";
import type { Contract, Routine, Signature } from "../../psamathe/core/program.ts";
import { underlying } from "../../psamathe/core/type-facts.ts";
import { typeName } from "../../psamathe/core/type-name.ts";
import type { RecordType, Type } from "../../psamathe/core/types.ts";
import type { Abi, AbiEntry, AbiParameter, DeclaredType } from "../values/abi.ts";

/** The functions and the constructor, as solc would list them. */
export function abiOf({ onCreate, routines }: Contract, describe = abiParametersOf): Abi {
  return [...(onCreate ? [onCreate] : []), ...routines.filter(({ isPublic }) => isPublic)].map(
    (routine) => entryOf(routine, describe(routine.parameters)),
  );
}

/** The same, with what the program calls each parameter's type, for a form's messages. */
export function declaredAbiOf(contract: Contract): Abi {
  return abiOf(contract, (parameters) =>
    parameters.map(({ name, type }) => withDeclared({ name, ...abiParameter(type, true) }, type)),
  );
}

function withDeclared(parameter: AbiParameter, type: Type): AbiParameter {
  const fields = innermostFields(type);
  const components = parameter.components?.map((component, index) => {
    const field = fields[index];
    return field ? withDeclared(component, field.type) : component;
  });
  return { ...parameter, declared: declaredType(type), ...(components && { components }) };
}

function declaredType(type: Type): DeclaredType {
  const base = underlying(type);
  const name = typeName(type);
  if (base.kind !== "collection") return { name };
  return { name, isSet: base.form === "set", element: declaredType(base.element.type) };
}

/** An ABI lists a record's fields on the parameter itself, however many arrays stand between. */
function innermostFields(type: Type): RecordType["fields"] {
  const base = underlying(type);
  if (base.kind === "collection") return innermostFields(base.element.type);
  return base.kind === "record" ? base.fields : [];
}

export function abiParametersOf(parameters: Signature["parameters"]): AbiParameter[] {
  return parameters.map(({ name, type }) => ({ name, ...abiParameter(type, true) }));
}

function entryOf({ name, role, result, payment }: Routine, inputs: AbiParameter[]): AbiEntry {
  const stateMutability = role === "view" ? "view" : payment ? "payable" : "nonpayable";
  if (role === "constructor") return { type: "constructor", inputs, stateMutability };
  return {
    type: "function",
    name,
    inputs,
    outputs: result ? abiParametersOf([{ name: "", ...result }]) : [],
    stateMutability,
  };
}
