import type { ReactNode } from "react";
import { isStale, useFreshness } from "../../stores/pipeline/freshness.ts";
import { usePipeline } from "../../stores/pipeline/pipeline-store.ts";
import { Placeholder } from "../../widgets/controls/Pane.tsx";
import { SolcProgress } from "../../widgets/results/SolcProgress.tsx";
import { ContractCard } from "./ContractCard.tsx";
import { Waiting } from "./Waiting.tsx";

/** What solc made of one file. */
export function Contracts({ file }: { readonly file: string }): ReactNode {
  const run = usePipeline((state) => state.run);
  const solc = usePipeline((state) => state.solc);
  const freshness = useFreshness("run");
  if (!run && solc.kind === "loading") {
    return (
      <Placeholder>
        <SolcProgress percent={solc.percent} />
      </Placeholder>
    );
  }
  const contracts = run?.workspace.contracts.filter((contract) => contract.file === file) ?? [];
  if (contracts.length === 0) {
    return freshness === "current" ? (
      <Placeholder>{file} has no contract that can be deployed.</Placeholder>
    ) : (
      <Waiting subject="Each contract's ABI and size" work="Compiling…" freshness={freshness} />
    );
  }
  return (
    <>
      {isStale(freshness) && (
        <p className="contracts-stale">These come from the last version that compiled.</p>
      )}
      {contracts.map((contract) => (
        <ContractCard key={contract.name} {...contract} />
      ))}
    </>
  );
}
