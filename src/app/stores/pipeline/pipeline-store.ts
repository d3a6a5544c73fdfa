import { create } from "zustand";
import type {
  ChainState,
  CompiledWorkspace,
  EmittedProgram,
  Outcome,
  RunReport,
  SourceFile,
  Step,
  StepReport,
} from "../../../chain/index.ts";
import type { ContractInterface } from "../../../chain/session/engine.ts";
import type { Diagnostic } from "../../../text/diagnostic.ts";
import type { StepContext } from "../../model/steps/called-by.ts";
import { identityOf } from "../../model/steps/step-identity.ts";
import type { WorkspaceFile } from "../../../workspace/workspace.ts";

/** A file's problems, with the text that their spans point into. */
export interface Diagnosis extends SourceFile {
  /** The other files that the check had before it. */
  readonly imports?: readonly SourceFile[];
  readonly diagnostics: readonly Diagnostic[];
}

/** The workspace's files are replaced at each edit, so a result is current if these are they. */
export interface FromFiles {
  readonly files: readonly WorkspaceFile[];
}

/** The results that are shown: the EVM's as far as it has come, and after those the preview's. */
export interface Run extends FromFiles {
  /** What can be deployed and called. */
  readonly contracts: readonly ContractInterface[];
  /** What can only be attached. */
  readonly interfaces: readonly ContractInterface[];
  /** The steps that have a report. */
  readonly steps: readonly Step[];
  readonly report: RunReport;
  /** After the last step that ran. */
  readonly chain: ChainState;
  /** How many of the reports are the EVM's. */
  readonly confirmed: number;
  /** How many are of this text and this list. Any others stand in until their steps run again. */
  readonly fresh: number;
  /** The text that each of those others is of, by the identity of its step. */
  readonly earlierFiles: ReadonlyMap<number, readonly WorkspaceFile[]>;
  /** Whether the EVM has run this text at all. */
  readonly isOnEvm: boolean;
  /** Some steps cannot be previewed, and the EVM has yet to run them. */
  readonly isWaiting: boolean;
  /** What the preview said of each step, by its identity, where the EVM then said otherwise. */
  readonly corrected: ReadonlyMap<number, Outcome>;
  /** Each engine's last replay. The EVM's may be of an earlier text, and holds the states of `length` of the steps. */
  readonly replays: {
    readonly preview?: { readonly id: number };
    readonly evm?: { readonly id: number; readonly length: number };
  };
}

/** Stands for the script where steps go by their identity. */
export const SCRIPT = -1;

export type EngineName = "preview" | "evm";

/** Work that has gone on for long enough to be shown, and to be stopped. */
export interface LongWork {
  readonly compile?: true;
  readonly replay?: { readonly done: number; readonly total: number };
}

export type SolcStatus =
  | { readonly kind: "absent" }
  | { readonly kind: "loading"; readonly percent: number }
  | { readonly kind: "ready" }
  | { readonly kind: "failed"; readonly reason: string };

export type Stage = "check" | "emit" | "compile" | "replay";

export interface PipelineState {
  /** By file name. */
  readonly diagnoses: ReadonlyMap<string, Diagnosis>;
  readonly solc: SolcStatus;
  /** Something waits for solc. Until then, it loads unseen. */
  readonly isSolcNeeded: boolean;
  /** What solc made last, kept while the text has errors. */
  readonly build?: FromFiles & { readonly workspace: CompiledWorkspace };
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
  solc: { kind: "absent" },
  isSolcNeeded: false,
  longWork: {},
  isStopped: false,
  attempt: 0,
}));

export function retry(): void {
  usePipeline.setState(({ attempt, solc }) => ({
    attempt: attempt + 1,
    fault: undefined,
    isStopped: false,
    solc: solc.kind === "failed" ? { kind: "absent" } : solc,
  }));
}

export function stopLongWork(): void {
  usePipeline.setState({ isStopped: true });
}

export function showLongWork(change: LongWork): void {
  usePipeline.setState(({ longWork }) => ({ longWork: { ...longWork, ...change } }));
}

/** How much of solc has arrived, in percent, while something waits for it. */
export function useAwaitedSolc(): number | undefined {
  return usePipeline(({ solc, isSolcNeeded }) =>
    isSolcNeeded && solc.kind === "loading" ? solc.percent : undefined,
  );
}

/** Whether something needs solc, and it has yet to come or has failed to. */
export function useLacksSolc(): boolean {
  return usePipeline(({ solc, isSolcNeeded }) => isSolcNeeded || solc.kind === "failed");
}

/** The names that can be called, and the ABIs to call them by. */
export function callableIn({ chain, contracts, interfaces }: Run): Omit<StepContext, "steps"> {
  return {
    contracts: [...contracts, ...interfaces],
    deployments: [...chain.deployments, ...chain.attachments],
  };
}

/** By the identity of their steps. */
export function reportsOf({
  steps,
  report,
}: Pick<Run, "steps" | "report">): Map<number, StepReport> {
  const reports = new Map<number, StepReport>();
  for (const [index, each] of report.steps.entries()) {
    const step = steps[index];
    if (step) reports.set(identityOf(step), each);
  }
  return reports;
}
