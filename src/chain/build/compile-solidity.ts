import { hasErrors } from "../../text/diagnostic.ts";
import type { OpenZeppelinArchive } from "../packages/package-file.ts";
import type { ContractInterface } from "../session/engine.ts";
import { withoutRepeats } from "./diagnostics.ts";
import { mayPassInAnotherPipeline, runPipeline, runSolc, type Compilation } from "./run-solc.ts";
import { sizeWarnings } from "./size-warning.ts";
import { OUT_OF_STACK, type Solc, type SolcInput } from "./solc.ts";
import { declarationOf, declaredIn, outputsFor } from "./solidity-artifacts.ts";
import {
  pipelineWarning,
  solidityDiagnostics,
  type DiagnosticContext,
} from "./solidity-diagnostics.ts";
import { solidityUnits, withImports, type SolidityUnit } from "./solidity-units.ts";
import type { Artifact, FileDiagnostic, SourceFile } from "./types.ts";

export interface CompiledSolidity {
  readonly diagnostics: readonly FileDiagnostic[];
  /** One with `builtWith` is the contract as another file's pipeline made it. */
  readonly contracts: readonly Artifact[];
  readonly interfaces: readonly ContractInterface[];
  /** The user's files as solc had them, and what they import from packages. */
  readonly files: readonly SourceFile[];
}

type Part = Omit<CompiledSolidity, "files">;

interface Job extends Omit<DiagnosticContext, "own"> {
  readonly solc: Solc;
  readonly hasMetadata: boolean;
}

/** Compiles the user's own Solidity files, which can import each other and the packages. */
export function compileSolidity(
  files: readonly SourceFile[],
  solc: Solc,
  archive: OpenZeppelinArchive | undefined,
): CompiledSolidity {
  if (files.length === 0) return { diagnostics: [], contracts: [], interfaces: [], files: [] };
  const units = solidityUnits(files, archive);
  const job = { units, archive, solc, hasMetadata: false };
  const plain = compileAll(job);
  const { diagnostics, contracts, interfaces } = hasLookalikeChild(plain.contracts)
    ? compileAll({ ...job, hasMetadata: true })
    : plain;
  const sources = [...units.values()].flatMap(({ file }) => file ?? []);
  const tooLarge = files.flatMap((file) =>
    contracts
      .filter((each) => each.file === file.name && each.builtWith === undefined)
      .flatMap((each) => sizeWarnings(each, declarationOf(each.name, file))),
  );
  return { diagnostics: [...diagnostics, ...tooLarge], contracts, interfaces, files: sources };
}

/** A child is known by its code. If another contract has the same, only solc's metadata tells them apart. */
function hasLookalikeChild(contracts: readonly Artifact[]): boolean {
  const codes = contracts.map(({ bytecode }) => bytecode.plain.slice("0x".length));
  const isLookalike = (code: string, index: number): boolean =>
    codes.some((other, at) => other === code && !isSame(contracts[at], contracts[index]));
  return codes
    .filter(isLookalike)
    .some((child) => codes.some((code) => code !== child && code.includes(child)));
}

function isSame(a: ContractInterface | undefined, b: ContractInterface | undefined): boolean {
  return a?.name === b?.name && a?.file === b?.file;
}

/** Together if the usual pipeline takes them all. Else each by itself, so that no file changes another's meaning. */
function compileAll(job: Job): Part {
  const all = [...job.units.values()];
  const own = all.filter(({ isOwn }) => isOwn);
  const request = { outputs: outputsFor(all), hasMetadata: job.hasMetadata };
  const together = runPipeline(job.solc, sourcesOf(all), "optimised", request);
  const mustPart = together.errors.some(
    (error) => error === OUT_OF_STACK || mayPassInAnotherPipeline(error),
  );
  if (!mustPart) return partOf(together, all, own, job);

  const parts = own.map((unit) => compileAlone(unit, job));
  const contracts = parts.flatMap((part) => part.contracts);
  const interfaces = parts.flatMap((part) => part.interfaces);
  // A package's contract has no compilation of its own, so the first that has it stands for one.
  const firstOfPackages = contracts
    .filter((each) => !own.some(({ file }) => file?.name === each.file))
    .filter((each, index, list) => list.findIndex((other) => isSame(other, each)) === index)
    .map((artifact) => ({ ...artifact, builtWith: undefined }));
  return {
    diagnostics: withoutRepeats(parts.flatMap((part) => part.diagnostics)),
    contracts: [...contracts, ...firstOfPackages],
    interfaces: interfaces.filter(
      (each, index) => interfaces.findIndex((other) => isSame(other, each)) === index,
    ),
  };
}

function compileAlone(unit: SolidityUnit, job: Job): Part {
  const reached = withImports(unit, job.units);
  const sources = sourcesOf(reached);
  const withAll = { outputs: outputsFor(reached), hasMetadata: job.hasMetadata };
  const first = runPipeline(job.solc, sources, "optimised", withAll);
  // What the usual pipeline refuses may be an imported contract that this file only calls.
  const usual = first.errors.some(mayPassInAnotherPipeline)
    ? runPipeline(job.solc, sources, "optimised", {
        ...withAll,
        outputs: outputsFor(reached, [unit]),
      })
    : first;
  const refusal = usual.errors.find(mayPassInAnotherPipeline);
  const compilation = refusal ? runSolc(job.solc, sources, "optimised", withAll) : usual;
  const { diagnostics, contracts, interfaces } = partOf(compilation, reached, [unit], job);
  const builtWith = unit.file?.name;
  const warnings =
    refusal && !hasErrors(diagnostics)
      ? [pipelineWarning(unit, compilation.pipeline, refusal)]
      : [];
  return {
    diagnostics: [...diagnostics, ...warnings],
    contracts: contracts.map((each) => (each.file === builtWith ? each : { ...each, builtWith })),
    interfaces,
  };
}

function sourcesOf(units: readonly SolidityUnit[]): SolcInput["sources"] {
  return Object.fromEntries(units.map(({ name, content }) => [name, { content }]));
}

function partOf(
  compilation: Compilation,
  units: readonly SolidityUnit[],
  own: readonly SolidityUnit[],
  job: Job,
): Part {
  const diagnostics = compilation.errors.flatMap((error) =>
    solidityDiagnostics(error, { ...job, own }),
  );
  const declared = hasErrors(diagnostics)
    ? []
    : units.map((unit) => declaredIn(unit, compilation, units));
  return {
    diagnostics,
    contracts: declared.flatMap(({ contracts }) => contracts),
    interfaces: declared.flatMap(({ interfaces }) => interfaces),
  };
}
