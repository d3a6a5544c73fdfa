import { memo, type ReactNode } from "react";
import { CallsPane } from "../features/calls/CallsPane.tsx";
import { TransactionsPane } from "../features/steps/TransactionsPane.tsx";
import { useFreshness, useIsStale } from "../stores/pipeline/freshness.ts";
import { useAwaitedSolc, usePipeline, type Run } from "../stores/pipeline/pipeline-store.ts";
import { useColumns } from "../stores/view/use-columns.ts";
import { useView } from "../stores/view/view-store.ts";
import { Placeholder } from "../widgets/controls/Pane.tsx";
import { Split } from "../widgets/controls/Split.tsx";
import { SolcProgress } from "../widgets/results/SolcProgress.tsx";
import { OutcomePane } from "./OutcomePane.tsx";
import "./run-tab.css";

export function RunTab(): ReactNode {
  const run = usePipeline((state) => state.run);
  const stale = useIsStale("run");
  return run ? <Results run={run} stale={stale} /> : <BeforeFirstRun />;
}

interface ResultsProps {
  readonly run: Run;
  readonly stale: boolean;
}

const Results = memo(function Results({ run, stale }: ResultsProps): ReactNode {
  const isEnlarged = useView((view) => view.isEnlarged);
  const isNarrow = useColumns() === 1;
  const outcome = <OutcomePane run={run} />;
  const transactions = <TransactionsPane run={run} />;
  return (
    <div className="run-tab" data-stale={stale}>
      {isEnlarged ? (
        <Split
          key="enlarged"
          id="enlarged"
          orientation="vertical"
          parts={[
            { id: "flows", share: 80, content: outcome },
            { id: "transactions", share: 20, content: transactions },
          ]}
        />
      ) : (
        <Split
          id="run"
          orientation="vertical"
          parts={[
            {
              id: "calls",
              share: isNarrow ? 27 : 33,
              content: <CallsPane run={run} disabled={stale} />,
            },
            { id: "flows", share: isNarrow ? 53 : 44, content: outcome },
            { id: "transactions", share: isNarrow ? 20 : 23, content: transactions },
          ]}
        />
      )}
    </div>
  );
});

function BeforeFirstRun(): ReactNode {
  const freshness = useFreshness("run");
  const percent = useAwaitedSolc();
  const isStopped = usePipeline((state) => state.isStopped);
  return (
    <Placeholder>
      {freshness === "errors" ? (
        "Your program will be deployed here once its errors are fixed."
      ) : percent !== undefined ? (
        <SolcProgress percent={percent} />
      ) : isStopped ? (
        "The work was stopped. An edit starts it again."
      ) : freshness === "fault" ? (
        "Nothing can run yet. Editing still works."
      ) : (
        "Deploying…"
      )}
    </Placeholder>
  );
}
