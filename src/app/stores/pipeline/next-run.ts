import type { CompiledWorkspace, Step, StepReport } from "../../../chain/index.ts";
import type { Run } from "./pipeline-store.ts";

/** How many leading steps two lists share. */
export function sharedLength(a: readonly Step[], b: readonly Step[]): number {
  const index = a.findIndex((step, at) => step !== b[at]);
  return index < 0 ? a.length : index;
}

export function reportsOf({ steps, report }: Run): Map<Step, StepReport> {
  const reports = new Map<Step, StepReport>();
  for (const [index, each] of report.steps.entries()) {
    const step = steps[index];
    if (step) reports.set(step, each);
  }
  return reports;
}

/**
 * `run` as the successor of `last`. Reports that cannot have changed stay the same objects, so that
 * what shows them is not drawn again, and an edit of the code remembers what came before it.
 */
export function nextRun(last: Run | undefined, run: Run): Run {
  if (!last) return run;
  if (last.workspace !== run.workspace) {
    const isSameCode = codeOf(last.workspace) === codeOf(run.workspace);
    return { ...run, beforeEdit: isSameCode ? stillComparable(last, run) : comparable(last, run) };
  }
  const shared = sharedLength(last.steps, run.steps);
  const steps = [...last.report.steps.slice(0, shared), ...run.report.steps.slice(shared)];
  const report = { ...run.report, script: last.report.script, steps };
  return { ...run, report, beforeEdit: stillComparable(last, run) };
}

function comparable(last: Run, run: Run): Run["beforeEdit"] {
  return sharedPart(reportsOf(last), last, run);
}

function stillComparable(last: Run, run: Run): Run["beforeEdit"] {
  return last.beforeEdit && sharedPart(last.beforeEdit, last, run);
}

/** After a step that was changed or removed, a difference is no longer the edit's doing. */
function sharedPart(
  reports: ReadonlyMap<Step, StepReport>,
  last: Run,
  run: Run,
): Run["beforeEdit"] {
  const shared = new Set(run.steps.slice(0, sharedLength(last.steps, run.steps)));
  return new Map([...reports].filter(([step]) => shared.has(step)));
}

function codeOf({ contracts }: CompiledWorkspace): string {
  return contracts.map(({ name, bytecode }) => name + bytecode.plain).join();
}
