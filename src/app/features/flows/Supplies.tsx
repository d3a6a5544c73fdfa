import type { ReactNode } from "react";
import type { Run } from "../../stores/pipeline/pipeline-store.ts";
import { useSnapshots } from "../../stores/pipeline/use-snapshots.ts";
import type { Move } from "../../stores/view/moves.ts";
import { assetColour } from "../../widgets/results/asset-colours.ts";
import { Change } from "../../widgets/results/Change.tsx";

interface SuppliesProps {
  readonly run: Run;
  readonly index: number;
  readonly moves: readonly Move[];
}

/** How much there is of each asset that a step moved: the proof that none was lost. */
export function Supplies({ run, index, moves }: SuppliesProps): ReactNode {
  const { snapshots, isCurrent } = useSnapshots(run, index);
  if (!isCurrent || typeof snapshots !== "object") return null;
  const moved = new Map(moves.map((move) => [`${move.contract} ${move.type}`, move]));
  return [...moved].map(([key, { contract, type }]) => {
    const assets = [snapshots.before, snapshots.after].map(({ contracts }) =>
      contracts
        .find(({ name, shows }) => name === contract && shows === "fields")
        ?.assets.find((asset) => asset.type === type),
    );
    if (type === "ether" || assets.every((asset) => asset === undefined)) return null;
    const [before = "0", after = "0"] = assets.map((asset) => asset?.total);
    const isToken = assets.some((asset) => asset?.token);
    return (
      <p key={key} className="supply" style={{ "--asset": assetColour(run.report, type) }}>
        <code>{type}</code> <Change before={before === after ? undefined : before} after={after} />{" "}
        {isToken ? `held by ${contract}` : "in existence"}
      </p>
    );
  });
}
