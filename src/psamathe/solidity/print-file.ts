import type { Interface } from "../core/program.ts";
import type { ContractUnit } from "./contract-unit.ts";
import type { SolidityEvent } from "./contract.ts";
import type { CustomError, FileUnit, SolidityEnum } from "./file-unit.ts";
import { titleCase } from "./names.ts";
import type { Names } from "./names.ts";
import { declareLate, inlineCopies, withoutUnusedCopies } from "./tree/copies.ts";
import { flatten, isTooNested } from "./tree/flatten.ts";
import { FunctionPrinter, framedLocals } from "./tree/print-function.ts";
import type { Frame } from "./tree/print-function.ts";
import { Printer } from "./tree/printer.ts";
import { reuseReads } from "./tree/reuse-reads.ts";
import { needsIR, planStack } from "./tree/stack.ts";
import type { StackPlan } from "./tree/stack.ts";
import { visitStatements } from "./tree/statement.ts";
import type { SolidityFunction } from "./tree/statement.ts";
import { localType } from "./values/memory-type.ts";

export interface LoweredContract {
  readonly unit: ContractUnit;
  readonly name: string;
  readonly events: readonly SolidityEvent[];
}

export interface LoweredInterface {
  readonly source: Interface;
  readonly names: Names;
}

interface Planned {
  readonly code: SolidityFunction;
  readonly plan: StackPlan;
  readonly frame?: Frame;
}

export function printFile(
  file: FileUnit,
  interfaces: readonly LoweredInterface[],
  contracts: readonly LoweredContract[],
): Printer {
  // Planning declares structs, and all names must be taken before any variable gets its own.
  const heads = interfaces.map(({ source }) =>
    headsOf(file, source).map((code) => planFunction(file, code)),
  );
  const bodies = contracts.map(({ unit }) =>
    functionsOf(unit).map((code) => planFunction(file, code)),
  );

  const out = new Printer();
  out.line("// SPDX-License-Identifier: UNLICENSED");
  out.line("pragma solidity ^0.8.28;");
  if (file.viaIR) {
    out.comment(
      "Compile this with --via-ir: its signatures may be too wide or too deep for the default pipeline.",
    );
    out.comment("If solc then finds the stack too deep, compile it without.");
  }
  for (const declared of file.enums.values()) printEnum(out, declared);
  for (const [index, { source, names }] of interfaces.entries()) {
    out.gap();
    out.doc(source.doc);
    out.from(source.span, () =>
      out.block(`interface ${file.contractName(source.name)}`, () =>
        printFunctions(out, names, heads[index] ?? []),
      ),
    );
  }
  for (const [index, contract] of contracts.entries())
    printContract(out, contract, bodies[index] ?? []);
  if (file.filler) {
    out.gap();
    out.comment("Fills the struct of a record without fields.");
    out.line(`enum ${file.filler} { None }`);
  }
  for (const { name, doc, members } of file.structs.values()) {
    out.gap();
    out.comment(doc);
    out.block(`struct ${name}`, () =>
      members.forEach((member) => out.line(`${member.type} ${member.name};`)),
    );
  }
  for (const { name, doc, span, parameters } of raisedErrors(file, bodies.flat())) {
    out.gap();
    out.from(span, () => {
      out.doc(doc);
      out.line(
        `error ${name}(${parameters.map((parameter) => `${parameter.type} ${parameter.name}`).join(", ")});`,
      );
    });
  }
  return out;
}

function headsOf(file: FileUnit, { signatures }: Interface): SolidityFunction[] {
  return signatures.map(({ name, doc, span, role, parameters, result, isMarkedPayable }) => ({
    head: `function ${name}`,
    doc,
    span,
    parameters: parameters.map((parameter) => ({
      wanted: parameter.name,
      type: localType(file, parameter.type),
    })),
    results: result ? [localType(file, result.type)] : [],
    attributes: ["external", ...(role === "view" ? ["view"] : isMarkedPayable ? ["payable"] : [])],
  }));
}

function functionsOf({ modifiers, routines, helpers }: ContractUnit): SolidityFunction[] {
  const isPrivate = ({ attributes }: SolidityFunction): number =>
    Number(attributes.includes("private"));
  return [
    ...modifiers,
    ...routines.toSorted(
      (a, b) => (a.span?.from ?? 0) - (b.span?.from ?? 0) || isPrivate(a) - isPrivate(b),
    ),
    ...helpers,
  ];
}

/** Tidies a function's variables, and finds where they can live. */
function arrange(file: FileUnit, written: SolidityFunction): Planned {
  if (!written.body) return { code: written, plan: "flat" };
  // Nobody reads or pays for the traced build.
  const body = file.isTraced
    ? written.body
    : inlineCopies(reuseReads(withoutUnusedCopies(written.body)));
  if (body.some(isTooNested)) return { code: { ...written, body: flatten(body) }, plan: "framed" };
  const tidy = { ...written, body: file.isTraced ? body : declareLate(body) };
  if (planStack(tidy) === "flat") return { code: tidy, plan: "flat" };
  const code = { ...written, body };
  return { code, plan: planStack(code) };
}

/** The errors that some statement reverts with. The others' checks have turned out to be dead. */
function raisedErrors(file: FileUnit, functions: readonly Planned[]): CustomError[] {
  const raised = new Set<string | undefined>();
  for (const { code } of functions)
    visitStatements(code.body ?? [], (statement) => {
      if (statement.kind === "line") raised.add(statement.raises);
    });
  return [...file.errors.values()].filter(({ name }) => raised.has(name));
}

function planFunction(file: FileUnit, written: SolidityFunction): Planned {
  const { code, plan } = arrange(file, written);
  if (needsIR(code, plan)) file.viaIR = true;
  if (code.head === "constructor" || code.attributes.includes("external")) {
    file.noteSignature(code.parameters.map(({ type }) => type));
    file.noteSignature(code.results);
  }
  if (plan !== "framed") return { code, plan };
  const locals = framedLocals(code);
  if (locals.length === 0) return { code, plan: "flat" };
  const struct = file.struct(`frame ${file.structs.size}`, () => ({
    name: titleCase(code.head.replace("function", ""), "variables"),
    members: locals.map(({ wanted, type }) => ({
      name: wanted,
      type: type.replace(/ memory$/, ""),
    })),
  }));
  return {
    code,
    plan,
    frame: {
      type: struct.name,
      members: new Map(locals.map((local, index) => [local, struct.members[index]?.name ?? ""])),
    },
  };
}

function printFunctions(out: Printer, names: Names, functions: readonly Planned[]): void {
  for (const { code, plan, frame } of functions) {
    if (code.body || code.doc) out.gap();
    new FunctionPrinter(out, names, plan, frame).print(code);
  }
}

function printEnum(out: Printer, { name, cases, source }: SolidityEnum): void {
  const whole = `enum ${name} { ${cases.join(", ")} }`;
  out.gap();
  out.doc(source.doc);
  out.from(source.declaredAt, () => {
    if (out.fits(whole)) return out.line(whole);
    out.block(`enum ${name}`, () =>
      cases.forEach((each, index) => out.line(index < cases.length - 1 ? `${each},` : each)),
    );
  });
}

function printEvents(out: Printer, events: readonly SolidityEvent[]): void {
  out.gap();
  for (const { name, doc, span, parameters } of events) {
    out.doc(doc);
    out.from(span, () => out.line(`event ${name}(${parameters.join(", ")});`));
  }
}

function printContract(
  out: Printer,
  { unit, name, events }: LoweredContract,
  functions: readonly Planned[],
): void {
  const displaced = events.filter(({ library }) => library !== undefined);
  if (displaced[0]) {
    out.gap();
    out.block(`library ${displaced[0].library}`, () => printEvents(out, displaced));
  }
  out.gap();
  out.doc(unit.contract.doc);
  out.from(unit.contract.span, () =>
    out.block(`contract ${name}`, () => {
      for (const { declaration, comment, note, span } of unit.state) {
        out.comment(comment);
        if (declaration === undefined) out.gap();
        else out.from(span, () => out.line(`${declaration};`, note));
      }
      printEvents(
        out,
        events.filter(({ library }) => library === undefined),
      );
      printFunctions(out, unit.names, functions);
    }),
  );
}
