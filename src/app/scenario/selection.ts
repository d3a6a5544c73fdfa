import { create } from "zustand";
import { useShallow } from "zustand/react/shallow";
import type { Outcome, Step, StepReport } from "../../chain/index.ts";
import { usePipeline, type Run } from "../pipeline/pipeline-store.ts";
import { changeSteps, useWorkspace } from "../workspace/workspace-store.ts";

/** Steps are told apart by identity, so a choice and a report outlast changes to the list. */
const useChoice = create<{ readonly chosen?: Step }>(() => ({}));

export interface Selection {
  readonly step?: Step;
  /** Absent until the step has run. */
  readonly report?: StepReport;
  /** The step's report, or if no step fits the program, that of the file's script. */
  readonly outcome?: Outcome;
}

export function selectStep(step: Step): void {
  useChoice.setState({ chosen: step });
}

export function addStep(step: Step): void {
  changeSteps((steps) => [...steps, step]);
  selectStep(step);
}

/** The chosen step while it is in the list, else the last. */
export function selectionOf(
  steps: readonly Step[],
  chosen: Step | undefined,
  run: Pick<Run, "steps" | "report"> | undefined,
): Selection {
  const step = chosen && steps.includes(chosen) ? chosen : steps.at(-1);
  const script = run?.report.script;
  // A script pasted over a contract leaves that contract's steps behind.
  const isScriptAlone = script && run.report.steps.every(({ misfit }) => misfit);
  if (!step || isScriptAlone) return { outcome: script };
  const report = run?.report.steps[run.steps.indexOf(step)];
  return { step, report, outcome: report };
}

export function useSelection(): Selection {
  const steps = useWorkspace((workspace) => workspace.steps);
  const { chosen } = useChoice();
  return usePipeline(useShallow(({ run }) => selectionOf(steps, chosen, run)));
}
