import type { ReactNode, Ref } from "react";
import type { Outcome, StepReport } from "../../../chain/index.ts";
import { isSolidity } from "../../../text/source-file.ts";
import { grouped } from "../../../text/words.ts";
import { shortText } from "../../model/diagram/amounts.ts";
import { shortCall } from "../../../chain/values/shorten.ts";
import type { Run } from "../../stores/pipeline/pipeline-store.ts";
import { useFlowList } from "../../stores/view/flow-look.ts";
import type { Playback } from "../../stores/view/playback.ts";
import { useSelection } from "../../stores/view/selection.ts";
import { useView } from "../../stores/view/view-store.ts";
import { ErrorBoundary } from "../../widgets/controls/ErrorBoundary.tsx";
import { lazyComponent } from "../../widgets/controls/lazy-component.tsx";
import { TextWithCode } from "../../widgets/controls/TextWithCode.tsx";
import { FlowDiagram } from "../../widgets/diagram/FlowDiagram.tsx";
import { MoveCaption } from "../../widgets/diagram/MoveCaption.tsx";
import { moveColours } from "../../widgets/results/asset-colours.ts";
import { ConsoleLogs } from "../../widgets/results/ConsoleLogs.tsx";
import { BrokenInvariants, CaughtFailures, Failure } from "../../widgets/results/Failure.tsx";
import { Gas } from "../../widgets/results/Gas.tsx";
import { LineLink } from "../../widgets/results/LineLink.tsx";
import { Supplies } from "./Supplies.tsx";
import "./flows.css";

const FlowList = lazyComponent(async () => (await import("./FlowList.tsx")).FlowList);

/** More would take the diagram's room. */
const MOST_EVENTS = 2;
const MOST_SUPPLIES = 2;

const enlarge = (): void => useView.setState({ isEnlarged: true });

interface FlowsViewProps {
  readonly run: Run;
  readonly outcome: Outcome;
  /** Absent for the script. */
  readonly report?: StepReport;
  readonly playback: Playback;
  readonly diagram: Ref<SVGSVGElement>;
}

export function FlowsView({ run, outcome, report, playback, diagram }: FlowsViewProps): ReactNode {
  const { moves, position } = playback;
  const { files } = useSelection();
  const isList = useFlowList();
  const isEnlarged = useView((view) => view.isEnlarged);
  if (report?.misfit) {
    return (
      <p className="flows flows-remark">
        <span>
          <TextWithCode text={`This step did not run. ${report.message ?? ""}`} />
        </span>
      </p>
    );
  }

  const colourOf = moveColours(run.report);
  const list = <FlowList {...{ playback, colourOf }} />;
  const [only] = moves.length === 1 && !isList && outcome.ok ? moves : [];
  const current = position === undefined || isList ? undefined : moves[position];
  return (
    <div className="flows" data-list={isList}>
      <Failure {...{ outcome, files }} />
      <BrokenInvariants broken={report?.brokenDetails} files={files} />
      <CaughtFailures caught={outcome.caught} files={files} />
      {moves.length > 0 &&
        (isList ? (
          list
        ) : (
          <ErrorBoundary fallback={() => list}>
            <FlowDiagram
              svgRef={diagram}
              onEnlarge={isEnlarged ? undefined : enlarge}
              {...{ playback, colourOf }}
            />
          </ErrorBoundary>
        ))}
      {moves.length === 0 && report?.returnsText !== undefined && (
        <p className="flows-result">
          Returned <code>{report.returnsText}</code>
        </p>
      )}
      {moves.length === 0 && <p className="flows-remark">{whyNoFlows(report)}</p>}
      {outcome.note !== undefined && <p className="flows-remark">{outcome.note}</p>}
      <ConsoleLogs logs={outcome.logs} />
      <div className="flows-foot">
        {current && <MoveCaption move={current} files={files} />}
        <div data-covered={current !== undefined}>
          {!outcome.ok && moves.some((move) => move.outcome === "undone") && (
            <p>A transaction that fails is undone as a whole.</p>
          )}
          {moves.length > 0 && report?.returnsText !== undefined && (
            <p>
              Returned <code>{shortCall(report.returnsText)}</code>
            </p>
          )}
          <Events
            events={outcome.events}
            most={isList || moves.length === 0 ? Infinity : MOST_EVENTS}
          />
          {report && outcome.ok && moves.length > 0 && (
            <Supplies
              run={run}
              index={run.report.steps.indexOf(report)}
              moves={moves}
              most={isList || isEnlarged ? Infinity : MOST_SUPPLIES}
            />
          )}
          {only?.at && <LineLink site={only.at} subject="flow" files={files} />}
          <Gas outcome={outcome} />
        </div>
      </div>
    </div>
  );
}

function Events({
  events,
  most,
}: {
  readonly events: readonly string[];
  readonly most: number;
}): ReactNode {
  const shown = events.length > most ? events.slice(0, 1) : events;
  return (
    events.length > 0 && (
      <ul className="events" aria-label="Events">
        {shown.map((event, index) => (
          <li key={index} title={event}>
            event <code>{most === Infinity ? shortCall(event) : shortText(event, 70)}</code>
          </li>
        ))}
        {shown.length < events.length && (
          <li>and {grouped(events.length - shown.length)} more, which the list has</li>
        )}
      </ul>
    )
  );
}

function whyNoFlows(report: StepReport | undefined): string {
  if (report?.attached) return `Later steps can call it as ${report.attached.name}.`;
  const isTransaction = report?.ok && report.gas !== undefined;
  return isTransaction && isSolidity({ name: report.file ?? "" })
    ? "No ether or standard token moved. State shows what it changed."
    : "Nothing flowed.";
}
