import { create } from "zustand";
import { useShallow } from "zustand/react/shallow";
import type { Outcome, Step, StepReport } from "../../../chain/index.ts";
import { MAX_STEPS } from "../../../chain/scenario/index.ts";
import { usePipeline, type Run } from "../pipeline/pipeline-store.ts";
import { changeSteps, onOpening, useWorkspace } from "../workspace/workspace-store.ts";

/** Steps are told apart by identity, so a choice and a report outlast changes to the list. */
export interface Choice {
  readonly chosen?: Step | "script";
  /** The step was chosen although the script was all that ran. */
  readonly despiteScript?: boolean;
}

const useChoice = create<Choice>(() => ({}));

onOpening(() => useChoice.setState({}, true));

export function chosenStep(): Choice["chosen"] {
  return useChoice.getState().chosen;
}

export interface Selection {
  /** Absent when the file's script is selected. */
  readonly step?: Step;
  /** Absent until the step has run. */
  readonly report?: StepReport;
  /** The step's report, or that of the file's script. */
  readonly outcome?: Outcome;
}

type Results = Pick<Run, "steps" | "report">;

export function selectStep(step: Step): void {
  useChoice.setState({ chosen: step, despiteScript: isScriptAlone(usePipeline.getState().run) });
}

export function selectScript(): void {
  useChoice.setState({ chosen: "script" });
}

/** Says whether the list had room for it. */
export function addStep(step: Step): boolean {
  if (useWorkspace.getState().steps.length >= MAX_STEPS) return false;
  changeSteps((steps) => [...steps, step]);
  useChoice.setState({ chosen: step, despiteScript: false });
  return true;
}

export function replaceStep(old: Step, step: Step): void {
  changeSteps((steps) => steps.map((each) => (each === old ? step : each)));
  selectStep(step);
}

/** If it was the chosen one, its neighbour takes over. */
export function removeStep(step: Step): void {
  const { steps } = useWorkspace.getState();
  const index = steps.indexOf(step);
  const neighbour = steps[index + 1] ?? steps[index - 1];
  if (neighbour && useChoice.getState().chosen === step) selectStep(neighbour);
  changeSteps(() => steps.filter((other) => other !== step));
}

/** A script pasted over a contract leaves that contract's steps behind. */
function isScriptAlone(run: Results | undefined): boolean {
  return run?.report.script !== undefined && run.report.steps.every(({ misfit }) => misfit);
}

/** How far from the end of the list a step may be, to be shown before any is chosen. */
const NEAR_THE_END = 20;

function lastToMove(steps: readonly Step[], run: Results | undefined): Step | undefined {
  const index = run?.report.steps.findLastIndex(({ ok, flows }) => ok && flows.length > 0) ?? -1;
  return steps.slice(-NEAR_THE_END).find((step) => step === run?.steps[index]);
}

/** What was chosen while it is in the list, else the last step that has flows to draw, or just the last. */
function selectionOf(
  steps: readonly Step[],
  { chosen, despiteScript }: Choice,
  run: Results | undefined,
): Selection {
  const script = run?.report.script;
  const listed = steps.find((step) => step === chosen);
  const step = listed ?? (chosen ? undefined : lastToMove(steps, run)) ?? steps.at(-1);
  const showsScript =
    (script && chosen === "script") || (isScriptAlone(run) && !(listed && despiteScript));
  if (!step || showsScript) return { outcome: script };
  const report = run?.report.steps[run.steps.indexOf(step)];
  return { step, report, outcome: report };
}

export function useSelection(): Selection {
  const steps = useWorkspace((workspace) => workspace.steps);
  const choice = useChoice();
  return usePipeline(useShallow(({ run }) => selectionOf(steps, choice, run)));
}
