import { create } from "zustand";
import type {
  CompiledWorkspace,
  EmittedProgram,
  SourceFile,
  Step,
  StepReport,
} from "../../../chain/index.ts";
import type { Diagnostic } from "../../../text/diagnostic.ts";
import type { Replay } from "../../../workers/toolchain.ts";

/** A file's problems, with the text that their spans point into. */
export interface Diagnosis extends SourceFile {
  /** The other files that the check had before it. */
  readonly imports?: readonly SourceFile[];
  readonly diagnostics: readonly Diagnostic[];
}

/** The workspace's files are replaced at each edit, so a result is current if these are they. */
export interface FromFiles {
  readonly files: readonly SourceFile[];
}

export interface Run extends FromFiles, Replay {
  readonly workspace: CompiledWorkspace;
  /** The steps that have run. */
  readonly steps: readonly Step[];
  /** What each step did before the last edit that changed the code. */
  readonly beforeEdit?: ReadonlyMap<Step, StepReport>;
}

/** Work that has gone on for long enough to be shown, and to be stopped. */
export interface LongWork {
  readonly compile?: true;
  readonly replay?: { readonly done: number; readonly total: number };
}

export type SolcStatus =
  | { readonly kind: "loading"; readonly percent: number }
  | { readonly kind: "ready" }
  | { readonly kind: "failed"; readonly reason: string };

export type Stage = "check" | "emit" | "compile" | "replay";

export interface PipelineState {
  /** By file name. */
  readonly diagnoses: ReadonlyMap<string, Diagnosis>;
  readonly solc: SolcStatus;
  /** The last Solidity, kept while the text has errors. */
  readonly solidity?: FromFiles & { readonly programs: readonly EmittedProgram[] };
  /** The last run, kept while the text has errors. */
  readonly run?: Run;
  /** A stage crashed or hung. Mistakes in the program are never faults. */
  readonly fault?: { readonly stage: Stage; readonly message: string };
  readonly longWork: LongWork;
  /** The user has stopped the long work. The next change starts it again. */
  readonly isStopped: boolean;
  /** Goes up to make every stage try again. */
  readonly attempt: number;
}

/** The workers' results for the workspace. */
export const usePipeline = create<PipelineState>(() => ({
  diagnoses: new Map(),
  solc: { kind: "loading", percent: 0 },
  longWork: {},
  isStopped: false,
  attempt: 0,
}));

export function retry(): void {
  usePipeline.setState(({ attempt, solc }) => ({
    attempt: attempt + 1,
    fault: undefined,
    isStopped: false,
    solc: solc.kind === "failed" ? { kind: "loading", percent: 0 } : solc,
  }));
}

export function stopLongWork(): void {
  usePipeline.setState({ isStopped: true });
}

export function showLongWork(change: LongWork): void {
  usePipeline.setState(({ longWork }) => ({ longWork: { ...longWork, ...change } }));
}
