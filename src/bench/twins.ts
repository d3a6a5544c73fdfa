// Each example against its twin in Solidity, on the example's own scenario.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { buildWorkspace } from "../chain/build/build-workspace.ts";
import { createSession } from "../chain/evm/evm-engine.ts";
import { parseScenario } from "../chain/scenario/index.ts";
import type { StepReport } from "../chain/session/types.ts";
import { nodeSolc } from "../cli/load-solc.ts";
import { grouped } from "../text/words.ts";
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

interface Gas {
  readonly ours: number;
  readonly twin: number;
}

interface Pair {
  readonly name: string;
  /** Of the steps that succeed on both sides. */
  readonly calls: Gas;
  readonly deployment: Gas;
}

/** Runs the scenario on the example's files, without the one that is `leftOut`. */
async function run(example: string, leftOut: string): Promise<readonly StepReport[]> {
  const read = (name: string): string => readFileSync(`examples/${example}/${name}`, "utf8");
  const files = readdirSync(`examples/${example}`)
    .filter((name) => /\.(flow|sol)$/.test(name) && name !== leftOut)
    .map((name) => ({ name, text: read(name) }));
  const { workspace, diagnostics } = buildWorkspace(files, nodeSolc);
  if (!workspace) throw new Error(diagnostics.map(({ message }) => message).join("\n"));
  const scenario = parseScenario(example, read(`${example}.scenario.json`));
  if (!scenario.ok) throw new Error(scenario.message);
  return (await (await createSession(workspace)).run(scenario.value.steps)).steps;
}

async function measure(name: string): Promise<Pair> {
  const ours = await run(name, `${name}.sol`);
  const twin = await run(name, `${name}.flow`);
  const total = (counts: (step: StepReport) => boolean): Gas => {
    const sum = (steps: readonly StepReport[]): number =>
      ours.reduce(
        (gas, step, index) =>
          step.ok && twin[index]?.ok && counts(step) ? gas + (steps[index]?.gas ?? 0) : gas,
        0,
      );
    return { ours: sum(ours), twin: sum(twin) };
  };
  return {
    name,
    calls: total(({ deployed }) => !deployed),
    // A contract that both sides deploy from a third file is no part of either.
    deployment: total(({ deployed }) => deployed?.file === `${name}.flow`),
  };
}

function ratio({ ours, twin }: Gas): number {
  return ours / twin;
}

function rowOf({ name, calls, deployment }: Pair): Table["rows"][number] {
  const cell = (gas: Gas): string =>
    `${ratio(gas).toFixed(2)} (${grouped(gas.ours)} ÷ ${grouped(gas.twin)})`;
  const title = IN_THE_MEANS.includes(name) ? name : `${name} (outside the means)`;
  return { cells: [title, cell(calls), cell(deployment)], isMet: true };
}

export async function twinTable(): Promise<Table> {
  const hasTwin = (name: string): boolean =>
    ["flow", "sol"].every((extension) => existsSync(`examples/${name}/${name}.${extension}`));
  const further = readdirSync("examples").filter(
    (name) => hasTwin(name) && !IN_THE_MEANS.includes(name),
  );
  const pairs: Pair[] = [];
  for (const name of [...IN_THE_MEANS, ...further]) pairs.push(await measure(name));

  const counted = pairs.slice(0, IN_THE_MEANS.length);
  const calls = counted.map((pair) => ratio(pair.calls));
  const deployments = counted.map((pair) => ratio(pair.deployment));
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
