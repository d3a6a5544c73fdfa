import { create } from "zustand";
import { useShallow } from "zustand/react/shallow";
import type { Outcome, Step, StepReport } from "../../../chain/index.ts";
import { MAX_STEPS } from "../../../chain/scenario/index.ts";
import { identityOf, indexOfStep } from "../../model/steps/step-identity.ts";
import type { WorkspaceFile } from "../../../workspace/workspace.ts";
import { usePipeline, type Run } from "../pipeline/pipeline-store.ts";
import {
  changeSteps,
  onOpening,
  undoStepChange,
  useWorkspace,
} from "../workspace/workspace-store.ts";

/** Steps are told apart by identity, so a choice and a report outlast changes to the list. */
export interface Choice {
  readonly chosen?: number | "script";
  /** The step was chosen although the script was all that ran. */
  readonly despiteScript?: boolean;
}

const useChoice = create<Choice>(() => ({}));

onOpening(() => useChoice.setState({}, true));

/** For a list that was changed, the choice that the change took away. An undo brings it back. */
const lostChoices = new WeakMap<readonly Step[], Choice>();

/** The index of the step that the user has chosen, or -1. */
export function chosenIndex(): number {
  return indexOfChoice(useWorkspace.getState().steps, useChoice.getState());
}

export function useChosenIndex(): number {
  return indexOfChoice(
    useWorkspace(({ steps }) => steps),
    useChoice(),
  );
}

function indexOfChoice(steps: readonly Step[], { chosen }: Choice): number {
  return steps.findIndex((step) => identityOf(step) === chosen);
}

export interface Selection {
  /** Absent when the file's script is selected. */
  readonly step?: Step;
  /** Absent until the step has run. */
  readonly report?: StepReport;
  /** The step's report, or that of the file's script. */
  readonly outcome?: Outcome;
  /** The text that the outcome's places are in. */
  readonly files?: readonly WorkspaceFile[];
}

type Results = Pick<Run, "steps" | "report" | "files" | "earlierFiles">;

export function selectStep(step: Step): void {
  const despiteScript = isScriptAlone(usePipeline.getState().run);
  useChoice.setState({ chosen: identityOf(step), despiteScript });
}

export function selectScript(): void {
  useChoice.setState({ chosen: "script" });
}

/** Says whether the list had room for it. */
export function addStep(step: Step, index = Infinity): boolean {
  if (useWorkspace.getState().steps.length >= MAX_STEPS) return false;
  changeAndChoose((steps) => steps.toSpliced(index, 0, step), step);
  useChoice.setState({ despiteScript: false });
  return true;
}

/** Its last step is then selected. */
export function listInPlaceOfAll(steps: readonly Step[]): void {
  changeAndChoose(() => steps, steps.at(-1));
}

export function replaceStep(old: Step, step: Step): void {
  changeAndChoose((steps) => steps.map((each) => (each === old ? step : each)), step);
}

export function moveStep(from: number, to: number): void {
  const { steps } = useWorkspace.getState();
  const step = steps[from];
  const index = Math.max(0, Math.min(steps.length - 1, to));
  if (step && index !== from)
    changeAndChoose(() => steps.toSpliced(from, 1).toSpliced(index, 0, step), step);
}

/** If it was the chosen one, its neighbour takes over. */
export function removeStep(step: Step): void {
  const { steps } = useWorkspace.getState();
  const index = steps.indexOf(step);
  const neighbour = index === chosenIndex() ? (steps[index + 1] ?? steps[index - 1]) : undefined;
  changeAndChoose(() => steps.filter((other) => other !== step), neighbour);
}

/** Undoes the last change of the list, and what that did to the selection. */
export function undoListChange(): void {
  undoStepChange();
  const { steps } = useWorkspace.getState();
  const lost = lostChoices.get(steps);
  lostChoices.delete(steps);
  if (lost) useChoice.setState(lost, true);
}

function changeAndChoose(change: (steps: readonly Step[]) => readonly Step[], step?: Step): void {
  if (step) lostChoices.set(useWorkspace.getState().steps, useChoice.getState());
  changeSteps(change);
  if (step) selectStep(step);
}

/** A script pasted over a contract leaves that contract's steps behind. */
function isScriptAlone(run: Results | undefined): boolean {
  return run?.report.script !== undefined && run.report.steps.every(({ misfit }) => misfit);
}

/** How far from the end of the list a step may be, to be shown before any is chosen. */
const NEAR_THE_END = 20;

function lastToMove(steps: readonly Step[], run: Results | undefined): Step | undefined {
  const index =
    run?.report.steps.findLastIndex(
      ({ ok, flows, transfers }) => ok && flows.length + transfers.length > 0,
    ) ?? -1;
  const last = steps.slice(-NEAR_THE_END);
  return last[indexOfStep(last, run?.steps[index])];
}

/** What was chosen while it is in the list, else the last step that has flows to draw, or just the last. */
function selectionOf(
  steps: readonly Step[],
  { chosen, despiteScript }: Choice,
  run: Results | undefined,
): Selection {
  const script = run?.report.script;
  const listed = steps[indexOfChoice(steps, { chosen })];
  const step = listed ?? (chosen ? undefined : lastToMove(steps, run)) ?? steps.at(-1);
  const showsScript =
    (script && chosen === "script") || (isScriptAlone(run) && !(listed && despiteScript));
  if (!step || showsScript) return { outcome: script, files: run?.files };
  const report = run?.report.steps[indexOfStep(run.steps, step)];
  return {
    step,
    report,
    outcome: report,
    files: run?.earlierFiles.get(identityOf(step)) ?? run?.files,
  };
}

export function useSelection(): Selection {
  const steps = useWorkspace((workspace) => workspace.steps);
  const choice = useChoice();
  return usePipeline(useShallow(({ run }) => selectionOf(steps, choice, run)));
}

/** Whether the selected step has yet to run on this text. */
export function useIsSelectionWaiting(): boolean {
  const { step, report } = useSelection();
  return usePipeline(
    ({ run }) =>
      step !== undefined && (!run || !report || run.report.steps.indexOf(report) >= run.fresh),
  );
}
