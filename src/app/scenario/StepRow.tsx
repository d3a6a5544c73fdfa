import { Check, Ellipsis, Trash2, Unlink, X, type LucideIcon } from "lucide-react";
import { useEffect, useRef, type ReactNode } from "react";
import type { Step, StepReport } from "../../chain/index.ts";
import { grouped } from "../../text/words.ts";
import { IconButton } from "../ui/Button.tsx";
import { Prose } from "../ui/Prose.tsx";
import { changeSteps } from "../workspace/workspace-store.ts";
import { selectStep } from "./selection.ts";
import { provisionalTitle, statusOf, type StepStatus } from "./step-text.ts";

const SIGNS: Record<StepStatus, { readonly icon: LucideIcon; readonly label: string }> = {
  waiting: { icon: Ellipsis, label: "Waiting" },
  succeeded: { icon: Check, label: "Succeeded" },
  failed: { icon: X, label: "Failed" },
  misfit: { icon: Unlink, label: "Not run" },
};

interface StepRowProps {
  readonly number: number;
  readonly step: Step;
  readonly report: StepReport | undefined;
  readonly isSelected: boolean;
}

export function StepRow({ number, step, report, isSelected }: StepRowProps): ReactNode {
  const row = useRef<HTMLLIElement>(null);
  const status = statusOf(report);
  const { icon: Icon, label } = SIGNS[status];

  // Again when the status changes, because a message makes the row taller.
  useEffect(() => {
    if (isSelected) row.current?.scrollIntoView({ block: "nearest" });
  }, [isSelected, status]);

  return (
    <li ref={row} className="step" data-status={status} data-selected={isSelected}>
      <button type="button" aria-current={isSelected} onClick={() => selectStep(step)}>
        <span className="step-number">{number}</span>
        <Icon role="img" aria-label={label} />
        <span className="step-sender">{report?.from}</span>
        <span>
          <code>{report?.title ?? provisionalTitle(step)}</code>
          {report?.value !== undefined && ` with ${report.value}`}
          {report?.returnsText !== undefined && (
            <code className="step-result"> = {report.returnsText}</code>
          )}
        </span>
        <span className="step-gas">
          {report?.gas !== undefined && `${grouped(report.gas)} gas`}
        </span>
        {report?.message !== undefined && (
          <span className="step-message">
            {report.misfit ? (
              <Prose text={`This no longer fits the program. ${report.message}`} />
            ) : (
              report.message
            )}
          </span>
        )}
      </button>
      <IconButton
        label={`Remove step ${number}`}
        icon={Trash2}
        onClick={() => changeSteps((steps) => steps.filter((other) => other !== step))}
      />
    </li>
  );
}
