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
  readonly sources?: Readonly<Record<string, { readonly id: number; readonly ast?: SolcNode }>>;
}

export interface SolcContract {
  readonly abi: Abi;
  /** Absent where solc could not generate code. */
  readonly evm?: { readonly bytecode: SolcCode; readonly deployedBytecode: SolcCode };
  readonly storageLayout?: StorageLayout;
}

export interface SolcCode {
  readonly object: string;
  readonly sourceMap?: string;
  /** By the id of the immutable's declaration. */
  readonly immutableReferences?: Readonly<Record<string, readonly { readonly start: number }[]>>;
}

export interface SolcNode {
  readonly id: number;
  readonly name?: string;
  readonly nodes?: readonly SolcNode[];
  readonly typeDescriptions?: { readonly typeString: string };
}

export interface StorageLayout {
  readonly storage: readonly StoredVariable[];
  readonly types: Readonly<Record<string, StoredType>> | null;
}

export interface StoredVariable {
  readonly label: string;
  readonly slot: string;
  /** In bytes, from the low end of the slot. */
  readonly offset: number;
  /** A key of the layout's `types`, as are a type's `key`, `value` and `base`. */
  readonly type: string;
}

export interface StoredType {
  readonly label: string;
  readonly encoding: "inplace" | "mapping" | "dynamic_array" | "bytes";
  readonly numberOfBytes: string;
  readonly key?: string;
  readonly value?: string;
  readonly base?: string;
  readonly members?: readonly StoredVariable[];
}

export interface SolcError {
  readonly severity: "error" | "warning" | "info";
  readonly errorCode?: string;
  readonly message: string;
  readonly sourceLocation?: SolcLocation;
  readonly secondarySourceLocations?: readonly (SolcLocation & { readonly message: string })[];
}

/** Stands for the answer that solc could not give. It does not say where it was. */
export const OUT_OF_STACK: SolcError = {
  severity: "error",
  message:
    "solc ran out of stack: an expression or a block here, or in what this imports, is too long or nested too far.",
};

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
