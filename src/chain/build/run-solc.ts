import { EVM_VERSION } from "../ethereum.ts";
import type { Solc, SolcError, SolcInput, SolcOutput } from "./solc.ts";

/** Slower to the right, and able to compile functions with more variables. */
const PIPELINES = ["unoptimised", "optimised", "viaIR"] as const;

export type Pipeline = (typeof PIPELINES)[number];

export const OPTIMISER_RUNS = 200;

/** solc's warnings about code size, which we word ourselves. */
const SIZE_WARNINGS = ["5574", "3860"];

/** The optimiser has found that a constructor always fails, and dropped its writes to immutables. */
const IMMUTABLES_UNASSIGNED = "1284";
const NOT_IMPLEMENTED = "1834";

export function mayPassInAnotherPipeline({ message, errorCode = "" }: SolcError): boolean {
  return /too deep/i.test(message) || [IMMUTABLES_UNASSIGNED, NOT_IMPLEMENTED].includes(errorCode);
}

export const ABI_AND_CODE = ["abi", "evm.bytecode.object", "evm.deployedBytecode.object"];

/** What is asked of solc beyond the usual. */
export interface SolcRequest {
  /** By file and then by contract, as in solc's `outputSelection`. */
  readonly outputs?: Readonly<Record<string, Readonly<Record<string, readonly string[]>>>>;
  /** Ends each contract's code with a hash of its name and source, as solc does by default. */
  readonly hasMetadata?: boolean;
}

export interface Compilation {
  readonly errors: readonly SolcError[];
  readonly contracts: NonNullable<SolcOutput["contracts"]>;
  readonly sources: NonNullable<SolcOutput["sources"]>;
  readonly pipeline: Pipeline;
}

/** Compiles with `first`, and tries the other pipelines in turn while the error is that pipeline's own. */
export function runSolc(
  solc: Solc,
  sources: SolcInput["sources"],
  first: Pipeline,
  request: SolcRequest = {},
): Compilation {
  const start = PIPELINES.indexOf(first);
  const attempt = runPipeline(solc, sources, first, request);
  if (!attempt.errors.some(mayPassInAnotherPipeline)) return attempt;
  // Each optimiser now and then overflows the stack on code that compiles without it.
  for (const pipeline of [
    ...PIPELINES.slice(start + 1),
    ...PIPELINES.slice(0, start).toReversed(),
  ]) {
    const other = runPipeline(solc, sources, pipeline, request);
    if (!other.errors.some(mayPassInAnotherPipeline)) return other;
  }
  return attempt;
}

export function runPipeline(
  solc: Solc,
  sources: SolcInput["sources"],
  pipeline: Pipeline,
  { outputs = { "*": { "*": ABI_AND_CODE } }, hasMetadata = false }: SolcRequest,
): Compilation {
  const settings = {
    evmVersion: EVM_VERSION,
    optimizer: { enabled: pipeline !== "unoptimised", runs: OPTIMISER_RUNS },
    viaIR: pipeline === "viaIR",
    // With a hash of the source in the code, editing a comment would change the gas.
    metadata: { appendCBOR: hasMetadata },
    outputSelection: outputs,
  };
  const output = solc({ language: "Solidity", sources, settings });
  const errors = (output.errors ?? []).filter(
    ({ severity, errorCode = "" }) => severity !== "info" && !SIZE_WARNINGS.includes(errorCode),
  );
  return { errors, contracts: output.contracts ?? {}, sources: output.sources ?? {}, pipeline };
}
