// The examples that deal with other contracts, against twins that use OpenZeppelin's SafeERC20
// and ReentrancyGuardTransient, and check the same balances.
import { grouped } from "../text/words.ts";
import { measurePair, printRatio, ratio, sum, type Gas, type Pair } from "./pairs.ts";
import { geometricMean } from "./statistics.ts";
import type { Table } from "./table.ts";

export const GUARDED: readonly string[] = [
  "exchange",
  "multisig",
  "nft-auction",
  "staking",
  "vendor",
  "wrapped-ether",
];

const LARGEST_CALL_RATIO = 1.05;

let measured: Promise<Pair[]> | undefined;

/** Once, for both tables. */
function guardedPairs(): Promise<Pair[]> {
  return (measured ??= Promise.all(GUARDED.map(measurePair)));
}

export async function guardedTwinTable(): Promise<Table> {
  const pairs = await guardedPairs();
  const mean = (part: (pair: Pair) => readonly Gas[]): number =>
    geometricMean(pairs.map((pair) => ratio(sum(part(pair)))));
  const meanOfCalls = mean(({ calls }) => calls);
  return {
    heads: ["Psamathe ÷ guarded twin", `Calls, at most ${LARGEST_CALL_RATIO}`, "Deployment"],
    rows: [
      ...pairs.map(({ name, calls, deployments }) => ({
        cells: [name, printRatio(sum(calls), 3), printRatio(sum(deployments))],
        isMet: ratio(sum(calls)) <= LARGEST_CALL_RATIO,
      })),
      {
        cells: [
          "Geometric mean",
          meanOfCalls.toFixed(3),
          mean(({ deployments }) => deployments).toFixed(3),
        ],
        isMet: meanOfCalls <= LARGEST_CALL_RATIO,
      },
    ],
  };
}

export async function guardedCallTable(): Promise<Table> {
  return {
    heads: ["Each call", "Step", "Psamathe", "Guarded twin", "Ratio"],
    rows: (await guardedPairs()).flatMap(({ name, calls }) =>
      calls.map((call) => ({
        cells: [
          `${name} \`${call.routine}\``,
          String(call.step),
          grouped(call.ours),
          grouped(call.twin),
          ratio(call).toFixed(3),
        ],
        isMet: ratio(call) <= LARGEST_CALL_RATIO,
      })),
    ),
  };
}
