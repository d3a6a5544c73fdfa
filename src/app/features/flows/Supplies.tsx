import type { ReactNode } from "react";
import { shortAmount } from "../../model/diagram/amounts.ts";
import { withFittingDecimals } from "../../model/diagram/cargo.ts";
import type { Move } from "../../model/diagram/move.ts";
import type { Run } from "../../stores/pipeline/pipeline-store.ts";
import { useSnapshots } from "../../stores/pipeline/use-snapshots.ts";
import { assetColour } from "../../widgets/results/asset-colours.ts";
import { Change } from "../../widgets/results/Change.tsx";

interface SuppliesProps {
  readonly run: Run;
  readonly index: number;
  readonly moves: readonly Move[];
  readonly most: number;
}

/** How much there is of each asset that a step moved: the proof that none was lost. */
export function Supplies({ run, index, moves, most }: SuppliesProps): ReactNode {
  const { snapshots, isCurrent } = useSnapshots(run, index);
  if (!isCurrent || typeof snapshots !== "object") return null;
  const moved = new Map(
    withFittingDecimals(moves).map((move) => [`${move.contract} ${move.type}`, move]),
  );
  const supplies = [...moved].map(([key, { contract, type, decimals }]) => {
    const assets = [snapshots.before, snapshots.after].map(({ contracts }) =>
      contracts
        .find(
          ({ name, shows, isDoubtful }) => name === contract && shows === "fields" && !isDoubtful,
        )
        ?.assets.find((asset) => asset.type === type),
    );
    if (type === "ether" || assets.every((asset) => asset === undefined)) return null;
    const totals = assets.map((asset) => asset?.total ?? "0");
    const [before, after = ""] = totals.map((total) => shortAmount(BigInt(total), decimals));
    const isToken = assets.some((asset) => asset?.token);
    return (
      <p
        key={key}
        className="supply"
        title={[...new Set(totals)].join(" → ")}
        style={{ "--asset": assetColour(run.report, type) }}
      >
        <code>{type}</code>{" "}
        <Change before={totals[0] === totals[1] ? undefined : before} after={after} />{" "}
        {isToken ? `held by ${contract}` : "in existence"}
      </p>
    );
  });
  return supplies.filter(Boolean).slice(0, most);
}
