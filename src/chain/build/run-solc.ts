import { EVM_VERSION } from "../ethereum.ts";
import type { Solc, SolcError, SolcInput, SolcOutput } from "./solc.ts";

/** Slower to the right, and able to compile functions with more variables. */
const PIPELINES = ["unoptimised", "optimised", "viaIR"] as const;

export type Pipeline = (typeof PIPELINES)[number];

/** solc's warnings about code size, which we word ourselves. */
const SIZE_WARNINGS = ["5574", "3860"];

/** The optimiser has found that a constructor always fails, and dropped its writes to immutables. */
const IMMUTABLES_UNASSIGNED = "1284";

function mayPassInAnotherPipeline({ message, errorCode }: SolcError): boolean {
  return /too deep/i.test(message) || errorCode === IMMUTABLES_UNASSIGNED;
}

export interface Compilation {
  readonly errors: readonly SolcError[];
  readonly contracts: NonNullable<SolcOutput["contracts"]>;
}

/** Compiles with `first`, and tries the other pipelines in turn while the error is that pipeline's own. */
export function runSolc(solc: Solc, sources: SolcInput["sources"], first: Pipeline): Compilation {
  let output: SolcOutput = {};
  const start = PIPELINES.indexOf(first);
  // Each optimiser now and then overflows the stack on code that compiles without it.
  for (const pipeline of [...PIPELINES.slice(start), ...PIPELINES.slice(0, start).toReversed()]) {
    output = solc({ language: "Solidity", sources, settings: settingsFor(pipeline) });
    if (!output.errors?.some(mayPassInAnotherPipeline)) break;
  }
  const errors = (output.errors ?? []).filter(
    ({ severity, errorCode = "" }) => severity !== "info" && !SIZE_WARNINGS.includes(errorCode),
  );
  return { errors, contracts: output.contracts ?? {} };
}

function settingsFor(pipeline: Pipeline): object {
  return {
    evmVersion: EVM_VERSION,
    optimizer: { enabled: pipeline !== "unoptimised", runs: 200 },
    viaIR: pipeline === "viaIR",
    // With a hash of the source in the code, editing a comment would change the gas.
    metadata: { appendCBOR: false },
    outputSelection: {
      "*": { "*": ["abi", "evm.bytecode.object", "evm.deployedBytecode.object"] },
    },
  };
}
