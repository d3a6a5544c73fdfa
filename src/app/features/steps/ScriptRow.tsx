import type { ReactNode } from "react";
import type { Outcome } from "../../../chain/index.ts";
import { counted } from "../../../text/words.ts";
import { statusOf } from "../../model/steps/step-text.ts";
import { selectScript } from "../../stores/view/selection.ts";
import { StatusIcon } from "../../widgets/results/StatusIcon.tsx";
import { Correction } from "./Correction.tsx";

interface ScriptRowProps {
  readonly outcome: Outcome;
  /** What the preview said, if the EVM then said otherwise. */
  readonly preview: Outcome | undefined;
  readonly isSelected: boolean;
}

export function ScriptRow({ outcome, preview, isSelected }: ScriptRowProps): ReactNode {
  const status = statusOf(outcome);
  return (
    <div className="step" data-status={status} data-selected={isSelected}>
      <button
        type="button"
        aria-current={isSelected}
        tabIndex={isSelected ? 0 : -1}
        onClick={selectScript}
      >
        <span />
        <StatusIcon status={status} />
        <span className="step-sender">alice</span>
        <span>
          The script{" "}
          <span className="step-aside">
            {counted(outcome.flows.length, "flow")}, on a chain of its own
          </span>
        </span>
        {outcome.message !== undefined && <span className="step-message">{outcome.message}</span>}
        {preview && <Correction preview={preview} real={outcome} />}
      </button>
    </div>
  );
}
