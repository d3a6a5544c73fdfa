import type { Hex } from "viem";
import type { Site } from "../../psamathe/report/site.ts";
import type { SolidityOutput } from "../../psamathe/solidity/output.ts";
import type { Diagnostic } from "../../text/diagnostic.ts";
import type { SourceFile } from "../../text/source-file.ts";
import type { ContractInterface } from "../session/engine.ts";
import type { Abi } from "../values/abi.ts";
import type { Pipeline } from "./run-solc.ts";
import type { StorageLayout } from "./solc.ts";

export type { SourceFile };

export interface FileDiagnostic extends Diagnostic {
  readonly file: string;
}

/** A Psamathe file that checks, with its two builds. */
export interface EmittedProgram extends SourceFile {
  /** The files that it imports, itself or through others. Its builds hold their contracts too. */
  readonly imports: readonly SourceFile[];
  /** Those that it declares itself. */
  readonly interfaces: readonly ContractInterface[];
  /** Those of its own contracts, by name. */
  readonly heads: ReadonlyMap<string, Artifact["heads"]>;
  /** What is shown, exported and measured. */
  readonly plain: SolidityOutput;
  /** The same with probes, from which flows are read. */
  readonly traced: SolidityOutput;
}

/** A workspace as far as it gets without solc. */
export interface Emission {
  readonly diagnostics: readonly FileDiagnostic[];
  readonly programs: readonly EmittedProgram[];
  readonly solidityFiles: readonly SourceFile[];
}

/** A contract that can be deployed. */
export interface Artifact {
  readonly name: string;
  readonly file: string;
  /** The file that imports `file`, if this is the contract as that one's builds have it. */
  readonly builtWith?: string;
  /** With the source's names, and without the compiler's own functions. */
  readonly abi: Abi;
  /** Creation code. The two are the same for a contract written in Solidity. */
  readonly bytecode: { readonly plain: Hex; readonly traced: Hex };
  /** The length of the plain build's deployed code. */
  readonly runtimeBytes: number;
  /** What made the plain build. */
  readonly pipeline: Pipeline;
  /** In Psamathe: the lines that stand for a failure which has none of its own, such as a lack of gas. */
  readonly heads?: {
    readonly contract: Site;
    readonly routines: readonly { readonly name: string; readonly at: Site }[];
    readonly invariants: readonly InvariantHead[];
  };
  /** In Psamathe: the compiler's own functions, such as those of `try` blocks. */
  readonly hiddenAbi?: Abi;
  /** Present for a contract written in Solidity. */
  readonly solidity?: SolidityFacts;
}

export interface InvariantHead {
  readonly name: string;
  /** Their names. Each is an address. */
  readonly parameters: readonly string[];
  readonly at: Site;
}

export interface SolidityFacts {
  /** For a library: where it is linked to, and its ABI as solc gives it. */
  readonly library?: { readonly address: Hex; readonly abi: Abi };
  readonly sourceMaps: { readonly creation: string; readonly runtime: string };
  /** The names of the files that the maps refer to by number. */
  readonly filesById: Readonly<Record<number, string>>;
  readonly storage: StorageLayout;
  readonly immutables: readonly Immutable[];
}

export interface Immutable {
  readonly name: string;
  readonly type: string;
  /** Of its word in the deployed code. */
  readonly offset: number;
}

export interface ScriptArtifact extends Artifact {
  /** The function that runs the script. */
  readonly entry: string;
}

/** All that is needed to run a workspace. */
export interface CompiledWorkspace {
  readonly programs: readonly EmittedProgram[];
  readonly contracts: readonly Artifact[];
  /** The contracts again, in the builds of the files that import them. Only `new` deploys these. */
  readonly imported: readonly Artifact[];
  readonly scripts: readonly ScriptArtifact[];
  /** Interfaces and abstract contracts: what has an ABI and no code. */
  readonly interfaces: readonly ContractInterface[];
  /** The user's, and those that they import from packages. */
  readonly solidityFiles: readonly SourceFile[];
}

export interface Build {
  readonly diagnostics: readonly FileDiagnostic[];
  /** Absent if there are errors. */
  readonly workspace?: CompiledWorkspace;
}
