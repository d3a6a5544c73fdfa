import type { Contract, Program, Routine } from "../core/program.ts";
import { ContractUnit } from "./contract-unit.ts";
import { abiNames, lowerContract } from "./contract.ts";
import { FileUnit } from "./file-unit.ts";
import { watchedTotals } from "./lower/watched-totals.ts";
import { Needs } from "./needs.ts";
import type { EmittedContract, SolidityOutput } from "./output.ts";
import { printFile } from "./print-file.ts";
import type { LoweredContract } from "./print-file.ts";

export interface EmitOptions {
  /** Adds the probes that report each flow. The plain build is the one to show, export and measure. */
  readonly traced?: boolean;
}

export function emitSolidity(
  program: Program,
  { traced = false }: EmitOptions = {},
): SolidityOutput {
  const needs = new Needs();
  const routineIds = new Map<Routine, number>();
  const { file, interfaces, contracts } = needs.settle(() => {
    const file = new FileUnit(program, traced, needs);
    const open = (contract: Contract): ContractUnit =>
      new ContractUnit(file, contract, file.names.forContract(abiNames(contract)), routineIds);
    const interfaces = program.interfaces.map((source) => ({
      source,
      names: file.names.forContract(source.signatures.map(({ name }) => name)),
    }));
    const units = [...program.contracts, ...(program.script ? [program.script] : [])].map(open);
    // The ABI fixes the names of routines and events, so a contract with such a name is renamed.
    for (const { name } of [...program.interfaces, ...program.contracts])
      file.contractNames.set(name, file.names.claim(name));
    const named = units.map((unit) => ({
      unit,
      name:
        unit.contract === program.script
          ? file.names.claim("Script")
          : file.contractName(unit.contract.name),
    }));
    return {
      file,
      interfaces,
      contracts: named.map((contract) => ({ ...contract, events: lowerContract(contract.unit) })),
    };
  });

  const { text, lineMap } = printFile(file, interfaces, contracts);
  const script = contracts.find(({ unit }) => unit.contract === program.script);
  return {
    text,
    lineMap,
    viaIR: file.viaIR,
    contracts: contracts.filter((contract) => contract !== script).map(describe),
    script: script && { ...describe(script), entry: script.unit.contract.routines[0]?.name ?? "" },
    sourceNames: Object.fromEntries(file.names.renamed),
    enums: Object.fromEntries(
      [...file.enums.values()].map(({ name, source }) => [
        name,
        { name: source.name, cases: source.cases },
      ]),
    ),
    failures: [...file.errors.values()].map(({ name, argumentTypes, failure, span }) => ({
      name,
      argumentTypes,
      failure,
      span,
    })),
    probes: file.probes,
  };
}

function describe({ unit, name }: LoweredContract): EmittedContract {
  const { contract, hiddenFunctions, inspection, invariants } = unit;
  return {
    name: contract.name,
    solidityName: name,
    span: contract.span,
    hiddenFunctions,
    inspection,
    invariants,
    watchedTotals: watchedTotals(unit),
  };
}
