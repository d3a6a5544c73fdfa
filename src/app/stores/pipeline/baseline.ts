// What "Changed" compares with. A step's baseline is its first result, and no edit of the program
// moves it. Only the user does, by accepting the changes or by changing the list before that step.
import { create } from "zustand";
import type { Step, StepReport } from "../../../chain/index.ts";
import { describeChange } from "../../model/steps/describe-change.ts";
import { identityOf, sharedLength } from "../../model/steps/step-identity.ts";
import type { Workspace } from "../../../workspace/workspace.ts";
import { reportsOf, usePipeline, type FromFiles, type Run } from "./pipeline-store.ts";

const MOMENTS = {
  opened: "When you opened the workspace",
  first: "When it first ran",
  rearranged: "When the steps before it last changed",
  accepted: "When you last accepted the changes",
};

interface Entry extends FromFiles {
  readonly identity: number;
  readonly report: StepReport;
  readonly moment: keyof typeof MOMENTS;
}

/** For each of the leading steps. */
export const useBaseline = create<readonly Entry[]>(() => []);

let opened: Pick<Workspace, "files" | "steps"> | undefined;
/** So that undoing a change of the list brings its marks back. */
let byList = new WeakMap<readonly Step[], readonly Entry[]>();

export function startBaseline(workspace: Workspace): void {
  opened = workspace;
  byList = new WeakMap();
  useBaseline.setState([], true);
}

/** `list` is the whole list, of which `run` may have only the first steps. */
export function extendBaseline(run: Run, list: readonly Step[]): void {
  const last = byList.get(list) ?? useBaseline.getState();
  const identities = last.map(({ identity }) => identity);
  const kept = last.slice(0, sharedLength(identities, list.map(identityOf)));
  const known = new Set(identities);
  const isOpening = run.files === opened?.files && list === opened.steps;
  const fresh = entriesOf(run, (identity) =>
    isOpening ? "opened" : known.has(identity) ? "rearranged" : "first",
  );
  // The EVM's word on a text replaces the preview's.
  const updated = kept.map((entry, index) => {
    const now = fresh[index];
    const isSameText = now?.files === entry.files && index < run.confirmed;
    return isSameText ? { ...now, moment: entry.moment } : entry;
  });
  const entries = [...updated, ...fresh.slice(kept.length)];
  byList.set(list, entries);
  useBaseline.setState(entries, true);
}

export function acceptChanges(): void {
  const { run } = usePipeline.getState();
  byList = new WeakMap();
  useBaseline.setState(run ? entriesOf(run, () => "accepted") : [], true);
}

function entriesOf(run: Run, momentOf: (identity: number) => Entry["moment"]): Entry[] {
  return [...reportsOf(run)].slice(0, run.fresh).map(([identity, report]) => ({
    identity,
    report,
    files: run.files,
    moment: momentOf(identity),
  }));
}

/** For each step that now does something else, by its identity: what it did, and when. */
export function changesOf(run: Run, baseline: readonly Entry[]): Map<number, string> {
  const changes = new Map<number, string>();
  for (const [index, { identity, report, moment }] of baseline.entries()) {
    const [step, now] = [run.steps[index], run.report.steps[index]];
    if (!step || !now || identityOf(step) !== identity) break;
    const change = describeChange(report, now);
    if (change !== undefined) changes.set(identity, `${MOMENTS[moment]}, ${change}`);
  }
  return changes;
}
