import { Pencil, Trash2 } from "lucide-react";
import { memo, useEffect, useRef, type ReactNode } from "react";
import type { Outcome, Step, StepReport } from "../../../chain/index.ts";
import { isSolidity } from "../../../text/source-file.ts";
import { grouped } from "../../../text/words.ts";
import { shortValue } from "../../../chain/values/shorten.ts";
import {
  describeExpectation,
  expectationOf,
  statusOf,
  titleOf,
} from "../../model/steps/step-text.ts";
import { selectStep } from "../../stores/view/selection.ts";
import { IconButton } from "../../widgets/controls/Button.tsx";
import { scrollIntoFrame } from "../../widgets/controls/scroll-into-frame.ts";
import { TextWithCode } from "../../widgets/controls/TextWithCode.tsx";
import { Gas } from "../../widgets/results/Gas.tsx";
import { StatusIcon } from "../../widgets/results/StatusIcon.tsx";
import { Correction } from "./Correction.tsx";
import { dragHandle, dropTarget } from "./step-drag.ts";

const MOST_BROKEN = 3;

interface StepRowProps {
  readonly number: number;
  readonly step: Step;
  readonly report: StepReport | undefined;
  /** `report` is of an earlier text or list, and stands in until the step has run again. */
  readonly isOutdated: boolean;
  /** What the preview said, if the EVM then said otherwise. */
  readonly preview: Outcome | undefined;
  /** What it did before the program was edited, if that was something else. */
  readonly change: string | undefined;
  readonly isSelected: boolean;
  readonly onEdit: (step: Step) => void;
  readonly onRemove: (step: Step) => void;
}

export const StepRow = memo(function StepRow(props: StepRowProps): ReactNode {
  const { number, step, report, isOutdated, preview, change, isSelected, onEdit, onRemove } = props;
  const row = useRef<HTMLLIElement>(null);
  const status = statusOf(isOutdated ? undefined : report);
  const title = titleOf(step, report);
  // The list is one stop for Tab, and the arrows move within it.
  const tabIndex = isSelected ? 0 : -1;

  // Again when the outcome changes, because a remark makes the row taller.
  useEffect(() => {
    if (isSelected) scrollIntoFrame(row.current, ".pane-body");
  }, [isSelected, status, change, report?.mismatch, number]);

  return (
    <li
      ref={row}
      className="step"
      data-status={status}
      data-selected={isSelected}
      data-stale={isOutdated}
      {...dropTarget(number - 1)}
    >
      <button
        type="button"
        aria-current={isSelected}
        aria-keyshortcuts="ArrowUp ArrowDown Alt+ArrowUp Alt+ArrowDown F2 Delete"
        tabIndex={tabIndex}
        onClick={() => selectStep(step)}
      >
        <span className="step-number" {...dragHandle(number - 1)}>
          {number}
        </span>
        <StatusIcon status={status} />
        <span className="step-sender">{report?.from}</span>
        <span>
          {step.name && <b className="step-name">{step.name} </b>}
          <code>{title}</code>
          {report?.value !== undefined && ` with ${report.value}`}
          {report?.returnsText !== undefined && (
            <code className="step-result"> = {shortValue(report.returnsText)}</code>
          )}
          {report?.kept !== undefined && (
            <span className="step-aside">
              {" "}
              kept as <code>${report.kept}</code>
            </span>
          )}
          {report?.deployed && <span className="step-aside"> as {report.deployed.name}</span>}
          {report?.attached && <span className="step-aside"> as {report.attached.name}</span>}
          {report?.deployed && isSolidity({ name: report.deployed.file }) && (
            <span className="step-aside"> from {report.deployed.file}</span>
          )}
          {step.points !== undefined && (
            <span className="step-aside">
              {" "}
              {step.points} {step.points === 1 ? "point" : "points"}
            </span>
          )}
          {"gas" in step && step.gas !== undefined && (
            <span className="step-aside"> gas limit {grouped(step.gas)}</span>
          )}
        </span>
        <span className="step-gas">{report && <Gas outcome={report} />}</span>
        {report && <Remarks step={step} report={report} />}
        {preview && report && <Correction preview={preview} real={report} />}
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
        onClick={() => onRemove(step)}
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
      {report.brokenDetails?.slice(0, MOST_BROKEN).map(({ name, message }) => (
        <span key={name} className="step-message">
          {message}
        </span>
      ))}
      {report.cause !== undefined && <span className="step-cause">{report.cause}</span>}
      {expectation && (
        <span className="step-expectation" data-held={report.asExpected}>
          <b>{report.asExpected ? "As expected" : "Not as expected"}</b>{" "}
          {report.mismatch ?? `It was to ${describeExpectation(expectation)}.`}
        </span>
      )}
    </>
  );
}
