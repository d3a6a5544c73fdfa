import { abiParameter } from "../../psamathe/core/abi.ts";
import { routineName, routinesOf } from "../../psamathe/core/program.ts";
import type { Contract, Program, Routine, Signature } from "../../psamathe/core/program.ts";
import { underlying } from "../../psamathe/core/type-facts.ts";
import { typeName } from "../../psamathe/core/type-name.ts";
import type { Type } from "../../psamathe/core/types.ts";
import { siteIn, type Site } from "../../psamathe/report/site.ts";
import { textOfFile, type SourceFile } from "../../text/source-file.ts";
import type { SourceLocation } from "../../text/span.ts";
import type { ContractInterface } from "../session/engine.ts";
import type { Abi, AbiEntry, AbiParameter, DeclaredType } from "../values/abi.ts";

const RECEIVE: AbiEntry = { type: "receive", stateMutability: "payable" };

/** The constructor, the functions and `receive`, as solc would list them. */
export function abiOf(
  { onCreate, onReceive, routines }: Contract,
  describe = abiParametersOf,
): Abi {
  const called = [...(onCreate ? [onCreate] : []), ...routines.filter(({ isPublic }) => isPublic)];
  return [...called.map((routine) => entryOf(routine, describe)), ...(onReceive ? [RECEIVE] : [])];
}

export function headsOf(
  contract: Contract,
  files: readonly SourceFile[],
): ContractInterface["heads"] {
  const headAt = (span: SourceLocation): Site => {
    const length = textOfFile(files, span.file)
      .slice(span.from, span.to)
      .search(/\s*(\n|$)/);
    return siteIn(files, { ...span, to: span.from + length });
  };
  return {
    contract: headAt(contract.span),
    routines: routinesOf(contract).map((routine) => ({
      name: routineName(contract, routine),
      at: headAt(routine.span),
    })),
    invariants: contract.invariants.map(({ name, parameters, span }) => ({
      name,
      parameters: parameters.map((parameter) => parameter.name),
      at: headAt(span),
    })),
  };
}

/** The interfaces that a program's own file declares. */
export function interfacesOf({ interfaces, files: [own] }: Program): ContractInterface[] {
  return interfaces
    .filter(({ span }) => span.file === own?.name)
    .map(({ name, span, signatures }) => ({
      name,
      file: span.file,
      abi: signatures.map((signature) => entryOf(signature, abiParametersOf)),
    }));
}

/** A contract's ABI, with what the program says of each type, for the page's forms. */
export function declaredAbiOf(contract: Contract): Abi {
  return abiOf(contract, (parameters) =>
    parameters.map(({ name, type }) => withDeclared({ name, ...abiParameter(type, true) }, type)),
  );
}

function withDeclared(parameter: AbiParameter, type: Type): AbiParameter {
  const innermost = innermostType(type);
  const declared = declaredType(type);
  if (innermost.kind === "enum") {
    const { name, cases, owner, declaredAt } = innermost;
    const declaredIn = { file: declaredAt.file, contract: owner };
    return { ...parameter, declared, enum: { name, cases, declaredIn } };
  }
  const fields = innermost.kind === "record" ? innermost.fields : [];
  const components = parameter.components?.map((component, index) => {
    const field = fields[index];
    return field ? withDeclared(component, field.type) : { ...component, isFiller: true };
  });
  return { ...parameter, declared, ...(components && { components }) };
}

function declaredType(type: Type): DeclaredType {
  const base = underlying(type);
  const name = typeName(type);
  if (base.kind !== "collection") return { name };
  return { name, isSet: base.form === "set", element: declaredType(base.element.type) };
}

/** An ABI has fields and cases on the parameter itself, however many arrays stand between. */
function innermostType(type: Type): Type {
  const base = underlying(type);
  return base.kind === "collection" ? innermostType(base.element.type) : base;
}

export function abiParametersOf(parameters: Signature["parameters"]): AbiParameter[] {
  return parameters.map(({ name, type }) => ({ name, ...abiParameter(type, true) }));
}

function entryOf(routine: Routine | Signature, describe: typeof abiParametersOf): AbiEntry {
  const { name, role, parameters, result, isMarkedPayable } = routine;
  const isPayable = isMarkedPayable || ("payment" in routine && routine.payment);
  const inputs = describe(parameters);
  const stateMutability = role === "view" ? "view" : isPayable ? "payable" : "nonpayable";
  if (role === "constructor") return { type: "constructor", inputs, stateMutability };
  return {
    type: "function",
    name,
    inputs,
    outputs: result ? describe([{ name: "", ...result }]) : [],
    stateMutability,
  };
}
