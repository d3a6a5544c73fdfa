import { Download } from "lucide-react";
import { useEffect, useRef, type ReactNode } from "react";
import type { StepReport } from "../../../chain/index.ts";
import type { WorkspaceFile } from "../../../workspace/workspace.ts";
import { LANGUAGES, SIDES, type Pair, type Side } from "../../stores/view/pair.ts";
import { usePlayback } from "../../stores/view/playback.ts";
import { IconButton } from "../../widgets/controls/Button.tsx";
import { ErrorBoundary } from "../../widgets/controls/ErrorBoundary.tsx";
import { scrollIntoFrame } from "../../widgets/controls/scroll-into-frame.ts";
import { FlowDiagram } from "../../widgets/diagram/FlowDiagram.tsx";
import { MoveCaption } from "../../widgets/diagram/MoveCaption.tsx";
import { PlaybackControls } from "../../widgets/diagram/PlaybackControls.tsx";
import { saveSvg } from "../../widgets/diagram/save-svg.ts";
import { moveColours } from "../../widgets/results/asset-colours.ts";
import { CallTree } from "../../widgets/results/CallTree.tsx";
import { ConsoleLogs } from "../../widgets/results/ConsoleLogs.tsx";
import { CaughtFailures } from "../../widgets/results/Failure.tsx";
import type { Comparison } from "./comparison.ts";
import { pointAt, showLine, usePointedLine } from "./pointed-line.ts";

interface StepDiagramsProps {
  readonly comparison: Comparison;
  readonly reports: Pair<StepReport | undefined>;
}

/** What one step moved and called, on each side. */
export function StepDiagrams({ comparison, reports }: StepDiagramsProps): ReactNode {
  const row = useRef<HTMLTableRowElement>(null);
  useEffect(() => {
    // The diagrams have their size a frame later.
    const frame = requestAnimationFrame(() => {
      for (const each of [row.current, row.current?.previousElementSibling ?? null])
        scrollIntoFrame(each, ".compare-scroll");
    });
    return () => cancelAnimationFrame(frame);
  }, []);
  return (
    <tr ref={row} className="compare-diagrams">
      <td colSpan={3}>
        <div>
          {SIDES.map((side) => (
            <section key={side} aria-label={`What moved in ${LANGUAGES[side]}`}>
              {reports[side] && (
                <SideDiagram
                  side={side}
                  report={reports[side]}
                  steps={comparison[side].steps}
                  files={comparison.files}
                />
              )}
            </section>
          ))}
        </div>
      </td>
    </tr>
  );
}

interface SideDiagramProps {
  readonly side: Side;
  readonly report: StepReport;
  readonly steps: readonly StepReport[] | undefined;
  readonly files: readonly WorkspaceFile[];
}

const MOST_HEIGHT = 17;

function SideDiagram({ side, report, steps = [], files }: SideDiagramProps): ReactNode {
  const playback = usePlayback(report);
  const diagram = useRef<SVGSVGElement>(null);
  const { moves, position } = playback;
  const current = position === undefined ? undefined : moves[position];
  useEffect(() => {
    const ran = files.find(({ name }) => name === current?.at?.file);
    if (!current?.at || !ran) return undefined;
    pointAt(ran, current.at.span, current.outcome === "failed" ? "failed" : "active");
    return () => usePointedLine.setState(undefined, true);
  }, [current, files]);
  const linking = { files, onGo: showLine };
  return (
    <>
      <header>
        <h3>{LANGUAGES[side]}</h3>
        {moves.length > 0 && (
          <>
            <PlaybackControls playback={playback} />
            <IconButton
              label="Save the diagram as SVG"
              icon={Download}
              onClick={() =>
                diagram.current && saveSvg(diagram.current, `${report.title} in ${LANGUAGES[side]}`)
              }
            />
          </>
        )}
      </header>
      {moves.length > 0 ? (
        <ErrorBoundary
          fallback={() => <p>This step cannot be drawn. The Run tab lists its flows.</p>}
        >
          <FlowDiagram
            svgRef={diagram}
            playback={playback}
            colourOf={moveColours({ steps })}
            mostHeight={MOST_HEIGHT}
          />
        </ErrorBoundary>
      ) : (
        <p>{side === "left" ? "Nothing flowed." : "No ether or standard token moved."}</p>
      )}
      {current && (
        <MoveCaption
          move={current}
          files={files}
          onGo={(ran, span) => showLine(ran, span, "active")}
        />
      )}
      <CaughtFailures caught={report.caught} {...linking} />
      <ConsoleLogs logs={report.logs} />
      {report.calls.length > 0 && (
        <details>
          <summary>Calls</summary>
          <CallTree outcome={report} {...linking} />
        </details>
      )}
    </>
  );
}
