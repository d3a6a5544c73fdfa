import type { ReactNode } from "react";
import type { Outcome, StepReport } from "../../../chain/index.ts";
import { isSolidity } from "../../../text/source-file.ts";
import { shortCall } from "../../model/steps/shorten.ts";
import { openFileOf } from "../../model/workspace/workspace.ts";
import type { Run } from "../../stores/pipeline/pipeline-store.ts";
import type { Playback } from "../../stores/view/playback.ts";
import { useSelection } from "../../stores/view/selection.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { TextWithCode } from "../../widgets/controls/TextWithCode.tsx";
import { Gas } from "../../widgets/results/Gas.tsx";
import { FlowList } from "./FlowList.tsx";
import { LineLink } from "./LineLink.tsx";
import { Supplies } from "./Supplies.tsx";
import "./flows.css";

interface FlowsViewProps {
  readonly run: Run;
  readonly outcome: Outcome;
  /** Absent for the script. */
  readonly report?: StepReport;
  readonly playback: Playback;
}

export function FlowsView({ run, outcome, report, playback }: FlowsViewProps): ReactNode {
  const { moves, position } = playback;
  if (report?.misfit) {
    return (
      <p className="flows flows-remark">
        <span>
          <TextWithCode text={`This step did not run. ${report.message ?? ""}`} />
        </span>
      </p>
    );
  }

  // A single failed flow has the message under it, and needs no summary.
  const isToldByFlow = moves.length === 1 && moves[0]?.message === outcome.message;
  return (
    <div className="flows">
      {position === undefined && !isToldByFlow && <Failure outcome={outcome} playback={playback} />}
      {moves.length > 0 && <FlowList playback={playback} report={run.report} />}
      {isToldByFlow && outcome.cause && <p className="flows-remark">{outcome.cause}</p>}
      {report?.returnsText !== undefined && (
        <p className="flows-result">
          Returned <code>{report.returnsText}</code>
        </p>
      )}
      {moves.length === 0 && <p className="flows-remark">{whyNoFlows(report)}</p>}
      {outcome.note !== undefined && <p className="flows-remark">{outcome.note}</p>}
      <div className="flows-foot">
        {outcome.events.length > 0 && (
          <ul className="events" aria-label="Events">
            {outcome.events.map((event, index) => (
              <li key={index}>
                event <code>{shortCall(event)}</code>
              </li>
            ))}
          </ul>
        )}
        {report && moves.length > 0 && (
          <Supplies run={run} index={run.report.steps.indexOf(report)} moves={moves} />
        )}
        <Gas outcome={outcome} />
      </div>
    </div>
  );
}

function whyNoFlows(report: StepReport | undefined): string {
  if (report?.ok && report.value !== undefined && report.file === undefined)
    return "No flows. It went to no contract, so see State for the ether.";
  return isSolidity({ name: report?.file ?? "" })
    ? "No flows. Solidity has none, so see State for what it changed."
    : "Nothing flowed.";
}

/** Above the flows, so that it is seen however many were undone. */
function Failure({
  outcome: { ok, message, cause, failedAt },
  playback: { moves },
}: Pick<FlowsViewProps, "outcome" | "playback">): ReactNode {
  const source = useSelection().files?.find(({ name }) => name === failedAt?.file);
  // In the open file, its line is lit.
  const isElsewhere = useWorkspace((workspace) => openFileOf(workspace).name !== failedAt?.file);
  if (ok) return null;
  return (
    <p className="flow-message">
      {message}
      {cause && <small>{cause}</small>}
      {failedAt && source && isElsewhere && (
        <small>
          <LineLink source={source} span={failedAt.span} line={failedAt.line} subject="failure" />
        </small>
      )}
      {moves.some(({ failed }) => !failed) && (
        <small>A transaction that fails is undone as a whole.</small>
      )}
    </p>
  );
}
