import { Tabs } from "radix-ui";
import type { ReactNode } from "react";
import { FlowsView } from "../features/flows/FlowsView.tsx";
import { PlaybackControls } from "../features/flows/PlaybackControls.tsx";
import { StateView } from "../features/state/StateView.tsx";
import { shortCall } from "../model/steps/shorten.ts";
import {
  useAwaitedSolc,
  useLacksSolc,
  usePipeline,
  type Run,
} from "../stores/pipeline/pipeline-store.ts";
import { usePlayback } from "../stores/view/playback.ts";
import { useIsSelectionWaiting, useSelection } from "../stores/view/selection.ts";
import { useView } from "../stores/view/view-store.ts";
import { Placeholder } from "../widgets/controls/Pane.tsx";
import { TabStrip } from "../widgets/controls/TabbedPane.tsx";
import { SolcProgress } from "../widgets/results/SolcProgress.tsx";

const VIEWS = ["Flows", "State"];

/** What the selected step did: its flows, or the chain that it left. */
export function OutcomePane({ run }: { readonly run: Run }): ReactNode {
  const view = useView((state) => state.outcomeTab);
  const { step, report, outcome } = useSelection();
  const playback = usePlayback(outcome);
  const index = report ? run.report.steps.indexOf(report) : -1;
  const pending = usePipeline(({ isStopped, solc }) =>
    isStopped || solc.kind === "failed" ? "This step has not run." : "Running…",
  );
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
  return (
    <Tabs.Root
      className="pane outcome"
      value={view}
      onValueChange={(outcomeTab) => useView.setState({ outcomeTab })}
    >
      <div className="pane-bar">
        <TabStrip label="What the step did" titles={VIEWS} />
        <code className="pane-detail">
          {report ? shortCall(report.title) : outcome && "the script"}
        </code>
        {view === "Flows" && !awaitsSolc && playback.moves.length > 0 && (
          <PlaybackControls playback={playback} />
        )}
      </div>
      <Tabs.Content className="tab-content" value="Flows">
        {/* The key draws the arrows anew, from the top, for another step but not for a replay. */}
        <section key={index} className="outcome-view" aria-label="Flows" data-stale={isWaiting}>
          {outcome && !awaitsSolc ? <FlowsView {...{ run, outcome, report, playback }} /> : waiting}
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
