import type { Abi } from "../values/abi.ts";
import { Recent } from "./recent.ts";

/** The Solidity compiler, from standard-JSON input to output. */
export type Solc = (input: SolcInput) => SolcOutput;

export interface SolcInput {
  readonly language: "Solidity";
  readonly sources: Readonly<Record<string, { readonly content: string }>>;
  readonly settings: object;
}

export interface SolcOutput {
  readonly errors?: readonly SolcError[];
  /** By file, then by name. */
  readonly contracts?: Readonly<Record<string, Readonly<Record<string, SolcContract>>>>;
}

export interface SolcContract {
  readonly abi: Abi;
  readonly evm: {
    readonly bytecode: { readonly object: string };
    readonly deployedBytecode: { readonly object: string };
  };
}

export interface SolcError {
  readonly severity: "error" | "warning" | "info";
  readonly errorCode?: string;
  readonly message: string;
  readonly sourceLocation?: SolcLocation;
  readonly secondarySourceLocations?: readonly (SolcLocation & { readonly message: string })[];
}

/** Offsets count bytes of UTF-8. */
export interface SolcLocation {
  readonly file: string;
  readonly start: number;
  readonly end: number;
}

/** What evaluating `solc/soljson.js` gives. */
export interface Soljson {
  cwrap(
    name: string,
    returns: string | null,
    parameters: string[],
  ): (...args: unknown[]) => unknown;
}

const REMEMBERED_INPUTS = 64;

/** Wraps the compiler so that files that did not change are not compiled again. */
export function wrapSoljson(soljson: Soljson): Solc {
  const compile = soljson.cwrap("solidity_compile", "string", ["string", "number", "number"]);
  const freeMemory = soljson.cwrap("solidity_reset", null, []);
  const outputs = new Recent<SolcOutput>(REMEMBERED_INPUTS);
  return (input) => {
    const json = JSON.stringify(input);
    return outputs.get(json, () => {
      const output = String(compile(json, 0, 0));
      freeMemory();
      return JSON.parse(output) as SolcOutput;
    });
  };
}
