import { memo, useCallback, useMemo, useState, type ReactNode } from "react";
import type { Step } from "../../../chain/index.ts";
import { counted, grouped } from "../../../text/words.ts";
import { identityOf } from "../../model/steps/step-identity.ts";
import { describeOutcome } from "../../model/steps/step-text.ts";
import { acceptChanges, changesOf, useBaseline } from "../../stores/pipeline/baseline.ts";
import { reportsOf, SCRIPT, useLacksSolc, type Run } from "../../stores/pipeline/pipeline-store.ts";
import { removeStep, useSelection, type Selection } from "../../stores/view/selection.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { lazyComponent } from "../../widgets/controls/lazy-component.tsx";
import { Pane, Placeholder } from "../../widgets/controls/Pane.tsx";
import { SearchButton } from "../../widgets/results/SearchButton.tsx";
import { ListActions } from "./ListActions.tsx";
import { PAGE_LENGTH, Pager } from "./Pager.tsx";
import { ScriptRow } from "./ScriptRow.tsx";
import { StepRow } from "./StepRow.tsx";
import { focusSelection, useListKeys } from "./use-list-keys.ts";
import "./transactions.css";

const StepEditor = lazyComponent(async () => (await import("./StepEditor.tsx")).StepEditor, null);

export const TransactionsPane = memo(function TransactionsPane({
  run,
}: {
  readonly run: Run;
}): ReactNode {
  const steps = useWorkspace((workspace) => workspace.steps);
  const selection = useSelection();
  const [edited, setEdited] = useState<Step>();
  const reports = useMemo(() => reportsOf(run), [run]);
  const lacksSolc = useLacksSolc();
  const baseline = useBaseline();
  const changes = useMemo(() => changesOf(run, baseline), [run, baseline]);
  const { script } = run.report;
  const index = selection.step ? steps.indexOf(selection.step) : -1;
  const start = Math.max(0, index - (index % PAGE_LENGTH));
  const { ref, onKeyDown } = useListKeys({
    steps,
    index,
    hasScript: script !== undefined,
    onEdit: setEdited,
  });
  const focusList = useCallback(() => ref.current?.focus({ preventScroll: true }), [ref]);
  const remove = useCallback(
    (step: Step) => {
      focusList();
      removeStep(step);
    },
    [focusList],
  );
  const accept = (): void => {
    focusList();
    acceptChanges();
  };
  const summary = summarise(changes.size, run);
  const actions = (
    <>
      {changes.size > 0 && (
        <Button
          look="quiet"
          data-accepts-changes
          aria-label="Accept the changes"
          title="From now on, compare with the present results"
          onClick={accept}
        >
          Accept
        </Button>
      )}
      <SearchButton />
      <Pager steps={steps} start={start} />
      <ListActions reports={reports} focusList={focusList} />
    </>
  );
  const row = (step: Step, at: number): ReactNode => {
    const isOutdated = run.isWaiting && at >= run.fresh;
    // An earlier result bridges a moment, but not a download.
    const isBlank = isOutdated && lacksSolc;
    return (
      <StepRow
        key={identityOf(step)}
        number={at + 1}
        step={step}
        report={isBlank ? undefined : reports.get(identityOf(step))}
        isOutdated={isOutdated}
        preview={run.corrected.get(identityOf(step))}
        change={isBlank ? undefined : changes.get(identityOf(step))}
        isSelected={at === index}
        onEdit={setEdited}
        onRemove={remove}
      />
    );
  };
  return (
    <Pane title="Transactions" detail={summary || "replayed after every edit"} actions={actions}>
      <div ref={ref} className="steps" tabIndex={-1} onKeyDown={onKeyDown}>
        {script && start === 0 && (
          <ScriptRow outcome={script} preview={run.corrected.get(SCRIPT)} isSelected={index < 0} />
        )}
        <ol start={start + 1}>
          {steps.slice(start, start + PAGE_LENGTH).map((step, offset) => row(step, start + offset))}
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

/** Counts the changed and the unexpected steps, which may be scrolled out of view. */
function summarise(changed: number, { report, corrected }: Run): string {
  const unmet = report.steps.filter(
    ({ mismatch, broken, asExpected }) => mismatch !== undefined || (broken && !asExpected),
  ).length;
  return Object.entries({
    changed,
    "corrected by the EVM": corrected.size,
    "not as expected": unmet,
  })
    .filter(([, count]) => count > 0)
    .map(
      ([words, count], index) =>
        `${index === 0 ? counted(count, "step") : grouped(count)} ${words}`,
    )
    .join(", ");
}

/** Includes the number, since a screen reader does not announce the same text twice. */
function announce({ step, report, outcome }: Selection, index: number): string {
  if (step) return report ? `Step ${index + 1}: ${describeOutcome(step, report)}` : "";
  if (!outcome) return "";
  return outcome.ok ? "The script succeeded." : `The script failed. ${outcome.message}`;
}
