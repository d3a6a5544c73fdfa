// Each example against its twin in Solidity, on the example's own scenario.
import { GUARDED } from "./guarded-twins.ts";
import { examplesWithTwins, measurePair, printRatio, ratio, sum, type Pair } from "./pairs.ts";
import { geometricMean } from "./statistics.ts";
import type { Table } from "./table.ts";

/** The means are over a fixed set, so that a new example does not move them. */
const IN_THE_MEANS: readonly string[] = [
  "auction",
  "bank",
  "crowdfunding",
  "erc20",
  "erc721",
  "escrow",
  "lottery",
  "refund",
  "self-transfer",
  "token",
  "voting",
];

const LARGEST = { calls: 1.02, deployment: 1.1, single: 1.35 };

function rowOf({ name, calls, deployments }: Pair): Table["rows"][number] {
  const title = IN_THE_MEANS.includes(name) ? name : `${name} (outside the means)`;
  return { cells: [title, printRatio(sum(calls)), printRatio(sum(deployments))], isMet: true };
}

export async function twinTable(): Promise<Table> {
  const further = examplesWithTwins().filter(
    (name) => !IN_THE_MEANS.includes(name) && !GUARDED.includes(name),
  );
  const pairs: Pair[] = [];
  for (const name of [...IN_THE_MEANS, ...further]) pairs.push(await measurePair(name));

  const counted = pairs.slice(0, IN_THE_MEANS.length);
  const calls = counted.map((pair) => ratio(sum(pair.calls)));
  const deployments = counted.map((pair) => ratio(sum(pair.deployments)));
  const summary = (title: string, figures: number[], limits: number[]): Table["rows"][number] => ({
    cells: [title, ...figures.map((figure) => figure.toFixed(3))],
    isMet: figures.every((figure, index) => figure <= (limits[index] ?? 0)),
  });
  return {
    heads: ["Psamathe ÷ twin", "Calls", "Deployment"],
    rows: [
      ...counted.map(rowOf),
      summary("Geometric mean", [calls, deployments].map(geometricMean), [
        LARGEST.calls,
        LARGEST.deployment,
      ]),
      summary(
        "The worst single ratio",
        [Math.max(...calls), Math.max(...deployments)],
        [LARGEST.single, LARGEST.single],
      ),
      ...pairs.slice(IN_THE_MEANS.length).map(rowOf),
    ],
  };
}
