import { memo, useMemo, useState, type ReactNode } from "react";
import type { Step, StepReport } from "../../../chain/index.ts";
import { counted } from "../../../text/words.ts";
import { describeChange } from "../../model/steps/describe-change.ts";
import { describeOutcome } from "../../model/steps/step-text.ts";
import { reportsOf } from "../../stores/pipeline/next-run.ts";
import type { Run } from "../../stores/pipeline/pipeline-store.ts";
import { useSelection, type Selection } from "../../stores/view/selection.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { Pane, Placeholder } from "../../widgets/controls/Pane.tsx";
import { ListActions } from "./ListActions.tsx";
import { PAGE_LENGTH, Pager } from "./Pager.tsx";
import { ScriptRow } from "./ScriptRow.tsx";
import { StepEditor } from "./StepEditor.tsx";
import { StepRow } from "./StepRow.tsx";
import { focusSelection, useListKeys } from "./use-list-keys.ts";
import "./transactions.css";

export const TransactionsPane = memo(function TransactionsPane({
  run,
}: {
  readonly run: Run;
}): ReactNode {
  const steps = useWorkspace((workspace) => workspace.steps);
  const selection = useSelection();
  const [edited, setEdited] = useState<Step>();
  const reports = useMemo(() => reportsOf(run), [run]);
  const changes = useMemo(() => changesOf(run, reports), [run, reports]);
  const { script } = run.report;
  const index = selection.step ? steps.indexOf(selection.step) : -1;
  const start = Math.max(0, index - (index % PAGE_LENGTH));
  const { ref, onKeyDown } = useListKeys({
    steps,
    index,
    hasScript: script !== undefined,
    onEdit: setEdited,
  });
  const summary = summarise(changes.size, run.report.steps);
  const actions = (
    <>
      <Pager steps={steps} start={start} />
      <ListActions reports={reports} />
    </>
  );
  return (
    <Pane title="Transactions" detail={summary || "replayed after every edit"} actions={actions}>
      <div ref={ref} className="steps" tabIndex={-1} onKeyDown={onKeyDown}>
        {script && start === 0 && <ScriptRow outcome={script} isSelected={index < 0} />}
        <ol start={start + 1}>
          {steps.slice(start, start + PAGE_LENGTH).map((step, offset) => (
            <StepRow
              key={start + offset}
              number={start + offset + 1}
              step={step}
              report={reports.get(step)}
              change={changes.get(step)}
              isSelected={start + offset === index}
              onEdit={setEdited}
            />
          ))}
        </ol>
      </div>
      {steps.length === 0 && !script && (
        <Placeholder>What you deploy and send is listed here.</Placeholder>
      )}
      <p className="visually-hidden" role="status">
        {announce(selection, index)} {summary}
      </p>
      {edited && steps.includes(edited) && (
        <StepEditor
          step={edited}
          steps={steps}
          run={run}
          onClose={() => setEdited(undefined)}
          returnFocus={() => focusSelection(ref.current)}
        />
      )}
    </Pane>
  );
});

function changesOf({ beforeEdit }: Run, reports: ReadonlyMap<Step, StepReport>): Map<Step, string> {
  const changes = new Map<Step, string>();
  for (const [step, before] of beforeEdit ?? []) {
    const change = describeChange(before, reports.get(step));
    if (change !== undefined) changes.set(step, change);
  }
  return changes;
}

/** Counts the changed and the unexpected steps, which may be scrolled out of view. */
function summarise(changed: number, reports: readonly StepReport[]): string {
  const unmet = reports.filter(({ mismatch }) => mismatch !== undefined).length;
  return [
    changed > 0 && `${counted(changed, "step")} changed by the edit`,
    unmet > 0 && `${counted(unmet, "step")} not as expected`,
  ]
    .filter(Boolean)
    .join(", ");
}

/** Includes the number, since a screen reader does not announce the same text twice. */
function announce({ step, report, outcome }: Selection, index: number): string {
  if (step) return report ? `Step ${index + 1}: ${describeOutcome(step, report)}` : "";
  if (!outcome) return "";
  return outcome.ok ? "The script succeeded." : `The script failed. ${outcome.message}`;
}
