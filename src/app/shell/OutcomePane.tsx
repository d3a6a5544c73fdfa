import { Tabs } from "radix-ui";
import { useRef, type ReactNode } from "react";
import { isSolidity } from "../../text/source-file.ts";
import { FlowsMenu } from "../features/flows/FlowsMenu.tsx";
import { FlowsView } from "../features/flows/FlowsView.tsx";
import { titleOf } from "../model/steps/step-text.ts";
import { cannotRun, isStale, useFreshness } from "../stores/pipeline/freshness.ts";
import {
  useAwaitedSolc,
  useLacksSolc,
  usePipeline,
  type Run,
} from "../stores/pipeline/pipeline-store.ts";
import { usePlayback } from "../stores/view/playback.ts";
import { useIsSelectionWaiting, useSelection } from "../stores/view/selection.ts";
import { useView } from "../stores/view/view-store.ts";
import { lazyComponent } from "../widgets/controls/lazy-component.tsx";
import { Placeholder } from "../widgets/controls/Pane.tsx";
import { TabStrip } from "../widgets/controls/TabbedPane.tsx";
import { PlaybackControls } from "../widgets/diagram/PlaybackControls.tsx";
import { SolcProgress } from "../widgets/results/SolcProgress.tsx";

const StateView = lazyComponent(
  async () => (await import("../features/state/StateView.tsx")).StateView,
);
const WaitView = lazyComponent(
  async () => (await import("../features/state/WaitView.tsx")).WaitView,
  null,
);
const CallTree = lazyComponent(
  async () => (await import("../widgets/results/CallTree.tsx")).CallTree,
);

/** A program of one contract has no calls to show, and its first screen does without the tab. */
function hasCalls({ report: { script, steps } }: Run): boolean {
  const isOfInterest = ({ calls }: Pick<(typeof steps)[number], "calls">): boolean =>
    calls.length > 0;
  return (
    (script !== undefined && isOfInterest(script)) ||
    steps.some((step) => isOfInterest(step) || isSolidity({ name: step.file ?? "" }))
  );
}

/** What the selected step did: its flows, its calls, or the chain that it left. */
export function OutcomePane({ run }: { readonly run: Run }): ReactNode {
  const view = useView((state) => state.outcomeTab);
  const { step, report, outcome, files } = useSelection();
  const playback = usePlayback(outcome);
  const diagram = useRef<SVGSVGElement>(null);
  const index = report ? run.report.steps.indexOf(report) : -1;
  const isHalted = usePipeline(cannotRun);
  const isOutOfDate = isStale(useFreshness("run"));
  const pending = isHalted || isOutOfDate ? "This step has not run." : "Running…";
  const percent = useAwaitedSolc();
  const isWaiting = useIsSelectionWaiting();
  const awaitsSolc = useLacksSolc() && isWaiting && run.isWaiting;
  const waiting = (
    <Placeholder>
      {awaitsSolc && percent !== undefined ? (
        <SolcProgress percent={percent} />
      ) : step ? (
        pending
      ) : (
        "Send a transaction to see what it moves."
      )}
    </Placeholder>
  );
  const hasMoves = !awaitsSolc && playback.moves.length > 0;
  const title = step && report ? titleOf(step, report) : outcome && "the script";
  return (
    <Tabs.Root
      className="pane outcome"
      value={view}
      onValueChange={(outcomeTab) => useView.setState({ outcomeTab })}
    >
      <div className="pane-bar">
        <TabStrip
          label="What the step did"
          titles={
            view === "Calls" || hasCalls(run) ? ["Flows", "Calls", "State"] : ["Flows", "State"]
          }
        />
        <code className="pane-detail">{title}</code>
        {view === "Flows" && hasMoves && <PlaybackControls playback={playback} />}
        <FlowsMenu diagram={diagram} name={title ?? ""} hasMoves={view === "Flows" && hasMoves} />
      </div>
      <Tabs.Content className="tab-content" value="Flows">
        {/* The key draws the arrows anew, from the top, for another step but not for a replay. */}
        <section key={index} className="outcome-view" aria-label="Flows" data-stale={isWaiting}>
          {!outcome || awaitsSolc ? (
            waiting
          ) : report?.time === undefined ? (
            <FlowsView {...{ run, outcome, report, playback, diagram }} />
          ) : (
            <WaitView run={run} index={index} />
          )}
        </section>
      </Tabs.Content>
      <Tabs.Content className="tab-content" value="Calls">
        <section key={index} className="outcome-view" aria-label="Call tree" data-stale={isWaiting}>
          {!outcome || awaitsSolc ? (
            waiting
          ) : report && (report.from === undefined || report.misfit) ? (
            <Placeholder>This step made no call.</Placeholder>
          ) : (
            <CallTree {...{ outcome, files }} />
          )}
        </section>
      </Tabs.Content>
      <Tabs.Content className="tab-content" value="State">
        <section className="outcome-view" aria-label="State" data-stale={isWaiting}>
          {outcome && !report ? (
            <Placeholder>
              A script runs on a chain of its own, and leaves nothing behind.
            </Placeholder>
          ) : step && (!report || awaitsSolc) ? (
            waiting
          ) : (
            <StateView run={run} index={index} />
          )}
        </section>
      </Tabs.Content>
    </Tabs.Root>
  );
}
