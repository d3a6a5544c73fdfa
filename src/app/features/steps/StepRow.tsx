import { Pencil, Trash2 } from "lucide-react";
import { memo, useEffect, useRef, type ReactNode } from "react";
import type { Step, StepReport } from "../../../chain/index.ts";
import { grouped } from "../../../text/words.ts";
import {
  describeExpectation,
  expectationOf,
  statusOf,
  titleOf,
} from "../../model/steps/step-text.ts";
import { removeStep, selectStep } from "../../stores/view/selection.ts";
import { IconButton } from "../../widgets/controls/Button.tsx";
import { scrollIntoFrame } from "../../widgets/controls/scroll-into-frame.ts";
import { TextWithCode } from "../../widgets/controls/TextWithCode.tsx";
import { StatusIcon } from "../../widgets/results/StatusIcon.tsx";

interface StepRowProps {
  readonly number: number;
  readonly step: Step;
  readonly report: StepReport | undefined;
  /** How the last edit of the program changed its outcome. */
  readonly change: string | undefined;
  readonly isSelected: boolean;
  readonly onEdit: (step: Step) => void;
}

export const StepRow = memo(function StepRow(props: StepRowProps): ReactNode {
  const { number, step, report, change, isSelected, onEdit } = props;
  const row = useRef<HTMLLIElement>(null);
  const status = statusOf(report);
  // The list is one stop for Tab, and the arrows move within it.
  const tabIndex = isSelected ? 0 : -1;

  // Again when the outcome changes, because a remark makes the row taller.
  useEffect(() => {
    if (isSelected) scrollIntoFrame(row.current, ".pane-body");
  }, [isSelected, status, change, report?.mismatch]);

  return (
    <li ref={row} className="step" data-status={status} data-selected={isSelected}>
      <button
        type="button"
        aria-current={isSelected}
        aria-keyshortcuts="ArrowUp ArrowDown F2 Delete"
        tabIndex={tabIndex}
        onClick={() => selectStep(step)}
      >
        <span className="step-number">{number}</span>
        <StatusIcon status={status} />
        <span className="step-sender">{report?.from}</span>
        <span>
          <code>{titleOf(step, report)}</code>
          {report?.value !== undefined && ` with ${report.value}`}
          {report?.returnsText !== undefined && (
            <code className="step-result"> = {report.returnsText}</code>
          )}
          {report?.deployed && <span className="step-aside"> as {report.deployed.name}</span>}
          {"gas" in step && step.gas !== undefined && (
            <span className="step-aside"> gas limit {grouped(step.gas)}</span>
          )}
        </span>
        <span className="step-gas">
          {report?.gas !== undefined && `${grouped(report.gas)} gas`}
        </span>
        {report && <Remarks step={step} report={report} />}
        {change !== undefined && (
          <span className="step-change">
            <b>Changed</b> {change}
          </span>
        )}
      </button>
      <IconButton
        label={`Edit step ${number}`}
        icon={Pencil}
        tabIndex={tabIndex}
        onClick={() => onEdit(step)}
      />
      <IconButton
        label={`Remove step ${number}`}
        icon={Trash2}
        tabIndex={tabIndex}
        onClick={() => removeStep(step)}
      />
    </li>
  );
});

function Remarks({
  step,
  report,
}: {
  readonly step: Step;
  readonly report: StepReport;
}): ReactNode {
  if (report.misfit) {
    return (
      <span className="step-message">
        <TextWithCode text={`This no longer fits the program. ${report.message}`} />
      </span>
    );
  }
  const expectation = expectationOf(step);
  return (
    <>
      {report.message !== undefined && <span className="step-message">{report.message}</span>}
      {expectation && (
        <span className="step-expectation" data-held={report.asExpected}>
          <b>{report.asExpected ? "As expected" : "Not as expected"}</b>{" "}
          {report.mismatch ?? `It was to ${describeExpectation(expectation)}.`}
        </span>
      )}
    </>
  );
}
