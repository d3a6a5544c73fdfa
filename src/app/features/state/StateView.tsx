import type { ReactNode } from "react";
import type { FieldState } from "../../../psamathe/report/state.ts";
import { printEther } from "../../../text/ether.ts";
import type { Snapshot } from "../../../workers/replay-host.ts";
import { retry, type Run } from "../../stores/pipeline/pipeline-store.ts";
import { useSnapshots } from "../../stores/pipeline/use-snapshots.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { Placeholder } from "../../widgets/controls/Pane.tsx";
import { changesIn } from "./changes.ts";
import { Clock } from "./Clock.tsx";
import { ContractCard } from "./ContractCard.tsx";
import { Places } from "./Places.tsx";
import "./state.css";

interface StateViewProps {
  readonly run: Run;
  /** Of the selected step, or -1 before the first. */
  readonly index: number;
}

export function StateView({ run, index }: StateViewProps): ReactNode {
  const { snapshots, isCurrent } = useSnapshots(run, index);
  if (!snapshots) return <Placeholder>Reading the chain…</Placeholder>;
  if (snapshots === "lost") {
    return (
      <Placeholder>
        The chain that ran these steps has been stopped.
        <Button onClick={retry}>Run them again</Button>
      </Placeholder>
    );
  }
  const { before, after } = snapshots;
  return (
    <div className="state" aria-busy={!isCurrent}>
      <Clock {...snapshots} />
      {after.contracts.map((contract) => (
        <ContractCard
          key={contract.name}
          contract={contract}
          before={before.contracts.find(({ name }) => name === contract.name)}
          report={run.report}
        />
      ))}
      <section className="state-card" aria-label="Ether">
        <h3>Ether</h3>
        <Places places={changesIn(balancesOf(after), balancesOf(before))} />
      </section>
    </div>
  );
}

function balancesOf({ accounts, deployments }: Snapshot): FieldState {
  const places = [...accounts, ...deployments].map(({ name, balance }) => ({
    place: name,
    contents: printEther(BigInt(balance)),
    isEmpty: balance === "0",
  }));
  return { name: "balance", type: "ether", places };
}
