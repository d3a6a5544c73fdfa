import type { ReactNode } from "react";
import { isStale, useFreshness } from "../../stores/pipeline/freshness.ts";
import { useAwaitedSolc, usePipeline } from "../../stores/pipeline/pipeline-store.ts";
import { Placeholder } from "../../widgets/controls/Pane.tsx";
import { SolcProgress } from "../../widgets/results/SolcProgress.tsx";
import { ContractCard } from "./ContractCard.tsx";
import { Waiting } from "./Waiting.tsx";

/** What solc made of one file. */
export function Contracts({ file }: { readonly file: string }): ReactNode {
  const build = usePipeline((state) => state.build);
  const percent = useAwaitedSolc();
  const freshness = useFreshness("build");
  if (percent !== undefined && freshness === "updating") {
    return (
      <Placeholder>
        <SolcProgress percent={percent} />
      </Placeholder>
    );
  }
  const contracts = build?.workspace.contracts.filter((contract) => contract.file === file) ?? [];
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
