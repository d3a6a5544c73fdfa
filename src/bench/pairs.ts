// Runs an example and its twin in Solidity on the example's own scenario.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { buildWorkspace } from "../chain/build/build-workspace.ts";
import { createSession } from "../chain/evm/evm-engine.ts";
import type { CompiledWorkspace, SourceFile, Step, StepReport } from "../chain/index.ts";
import { parseScenario } from "../chain/scenario/index.ts";
import { nodeSolc } from "../api/load-solc.ts";
import { grouped } from "../text/words.ts";

export interface Gas {
  readonly ours: number;
  readonly twin: number;
}

export interface Call extends Gas {
  /** Counted from 1. */
  readonly step: number;
  readonly routine: string;
}

/** Of the steps that succeed on both sides. What a third file declares is no part of either. */
export interface Pair {
  readonly name: string;
  readonly calls: readonly Call[];
  readonly deployments: readonly Gas[];
}

export function examplesWithTwins(): string[] {
  return readdirSync("examples").filter((name) =>
    ["flow", "sol"].every((extension) => existsSync(`examples/${name}/${name}.${extension}`)),
  );
}

function read(example: string, name: string): string {
  return readFileSync(`examples/${example}/${name}`, "utf8");
}

/** The example's files without the one that is `leftOut`, so both sides have the same tokens. */
export function filesWithout(example: string, leftOut: string): SourceFile[] {
  return readdirSync(`examples/${example}`)
    .filter((name) => /\.(flow|sol)$/.test(name) && name !== leftOut)
    .map((name) => ({ name, text: read(example, name) }));
}

export function compiled(files: readonly SourceFile[]): CompiledWorkspace {
  const { workspace, diagnostics } = buildWorkspace(files, nodeSolc);
  if (!workspace) throw new Error(diagnostics.map(({ message }) => message).join("\n"));
  return workspace;
}

export function stepsOf(example: string): readonly Step[] {
  return stepsIn({ name: example, text: read(example, `${example}.scenario.json`) });
}

export function stepsIn({ name, text }: SourceFile): readonly Step[] {
  const scenario = parseScenario(name, text);
  if (!scenario.ok) throw new Error(scenario.message);
  return scenario.value.steps;
}

async function run(
  files: readonly SourceFile[],
  steps: readonly Step[],
): Promise<readonly StepReport[]> {
  return (await (await createSession(compiled(files))).run(steps)).steps;
}

/** The deployment that a step calls or pays, and the routine. */
function targetOf(step: Step): readonly string[] {
  if ("call" in step) return step.call.split(".");
  return "send" in step ? [step.send, "receive"] : [];
}

export async function measurePair(name: string): Promise<Pair> {
  const steps = stepsOf(name);
  const ours = await run(filesWithout(name, `${name}.sol`), steps);
  const twin = await run(filesWithout(name, `${name}.flow`), steps);

  const helpers = ours.flatMap(({ deployed }) =>
    deployed && deployed.file !== `${name}.flow` ? [deployed.name] : [],
  );
  const calls: Call[] = [];
  const deployments: Gas[] = [];
  for (const [index, step] of steps.entries()) {
    const [left, right] = [ours[index], twin[index]];
    if (!left?.ok || !right?.ok || left.gas === undefined || right.gas === undefined) continue;
    const gas = { ours: left.gas, twin: right.gas };
    const [target = left.deployed?.name ?? "", routine = ""] = targetOf(step);
    if (helpers.includes(target)) continue;
    if (left.deployed) deployments.push(gas);
    else calls.push({ ...gas, step: index + 1, routine });
  }
  return { name, calls, deployments };
}

export function sum(figures: readonly Gas[]): Gas {
  return {
    ours: figures.reduce((total, { ours }) => total + ours, 0),
    twin: figures.reduce((total, { twin }) => total + twin, 0),
  };
}

export function ratio({ ours, twin }: Gas): number {
  return ours / twin;
}

export function printRatio(gas: Gas, digits = 2): string {
  return `${ratio(gas).toFixed(digits)} (${grouped(gas.ours)} ÷ ${grouped(gas.twin)})`;
}
