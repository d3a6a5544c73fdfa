// What the package promises its callers. The objects hold further keys, which may change.
import type { Step } from "../chain/scenario/scenario.ts";
import type { Value } from "../chain/values/value.ts";
import type { Fix, Label } from "../text/diagnostic.ts";
import type { SourceFile } from "../text/source-file.ts";
import type { Span } from "../text/span.ts";

export type { Fix, SourceFile, Span, Step, Value };

export type Engine = "evm" | "interpreter";

export interface Scenario {
  /** 1. Any number is let in here, since that is the type that an imported JSON file gets. */
  readonly version: number;
  readonly steps: readonly Step[];
}

export interface CallOptions {
  /** How long the work may take, once it is this call's turn. */
  readonly seconds?: number;
}

export interface CheckOptions extends CallOptions {
  /** `.scillib` files for Scilla to import, as with `--libdir`. */
  readonly libraries?: readonly SourceFile[];
}

export interface CompileOptions extends CallOptions {
  /** Also run solc, and give the files that `compile -o` writes. */
  readonly outputs?: boolean;
}

export interface RunOptions extends CheckOptions {
  /** `evm` if absent. */
  readonly engine?: Engine;
}

export interface Diagnostic {
  readonly file: string;
  /** From 1, as is `column`. */
  readonly line: number;
  readonly column: number;
  readonly severity: "error" | "warning";
  readonly code: string;
  readonly message: string;
  /** Offsets in the text with `\n` line breaks. Absent if the file could not be read. */
  readonly span?: Span;
  readonly label?: string;
  readonly related?: readonly (Label<Span> & { readonly file?: string })[];
  readonly hint?: string;
  readonly fix?: Fix;
  readonly otherFixes?: readonly Fix[];
}

export interface CheckResult {
  /** Whether the command would exit with 0. */
  readonly ok: boolean;
  /** Why the work could not be done, or not for every file. */
  readonly error?: string;
  readonly diagnostics: readonly Diagnostic[];
}

export interface CompileResult extends CheckResult {
  /** Of the first file and all that it imports. Absent if it has errors. */
  readonly solidity?: string;
  /** The paths that the command wrote. The function writes none. */
  readonly written?: readonly string[];
  readonly outputs?: readonly SourceFile[];
}

export interface RunResult extends CheckResult {
  readonly script?: Outcome;
  /** One for each step; none if the files have errors. Absent with an `error`, and for Scilla. */
  readonly steps?: readonly StepResult[];
  /** Of a Scilla expression. */
  readonly value?: string;
  readonly type?: string;
}

export interface Place {
  readonly file: string;
  readonly line: number;
}

/** What came of a script or a step. */
export interface Outcome {
  readonly ok: boolean;
  readonly message?: string;
  /** If another contract refused a payment or a call, what failed in its code. */
  readonly cause?: string;
  readonly failedAt?: Place;
  /** If it failed inside a package, the line there. */
  readonly raisedAt?: Place & { readonly text: string };
  /** For a failed `only when`, what its parts were. */
  readonly values?: Readonly<Record<string, string>>;
  /** Absent for views, and on the interpreter. */
  readonly gas?: number;
  /** Such as `Transfer(alice, bob, 30)`. */
  readonly events: readonly string[];
  readonly flows: readonly (Transfer & Place)[];
  readonly calls: readonly Call[];
  readonly omittedCalls?: number;
  readonly transfers: readonly Transfer[];
  readonly logs: readonly string[];
  readonly caught: readonly (Place & { readonly message: string })[];
}

export interface StepResult extends Outcome {
  /** Such as `token.transfer(bob, 30)`. */
  readonly title: string;
  readonly name?: string;
  readonly from?: string;
  readonly returns?: Value;
  readonly kept?: string;
  /** It did what its `expect` says, or succeeded if it has none. */
  readonly asExpected: boolean;
  readonly mismatch?: string;
  /** It does not fit the program, and so did not run. */
  readonly misfit?: true;
  readonly broken?: readonly string[];
  readonly brokenDetails?: readonly {
    readonly name: string;
    readonly message: string;
    readonly at?: Place;
  }[];
}

export interface Transfer {
  /** Such as `30 Coin` or `1 ether`. */
  readonly what: string;
  readonly from: string;
  readonly to: string;
  readonly undone: boolean;
}

export interface Call {
  readonly from: string;
  readonly to: string;
  readonly function?: string;
  readonly args: readonly Value[];
  readonly value?: string;
  readonly ok: boolean;
  readonly message?: string;
  readonly gas?: number;
  readonly calls: readonly Call[];
}
