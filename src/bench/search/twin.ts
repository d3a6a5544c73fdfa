// A planted contract's version in Solidity, deployed on our own EVM.
import { createSession } from "../../chain/index.ts";
import type { DeployStep, Deployment, SourceFile, Step } from "../../chain/index.ts";
import { type Abi, type AbiEntry, functionsOf, isView } from "../../chain/values/index.ts";
import { compiled } from "../pairs.ts";
import type { Planted } from "./planted.ts";

export interface Target extends Deployment {
  readonly step: DeployStep;
  readonly abi: Abi;
}

export interface Twin {
  readonly files: readonly SourceFile[];
  readonly targets: readonly Target[];
  /** Of the last deployment, in seconds since 1970. */
  readonly time: number;
}

export function isInvariant(entry: AbiEntry): boolean {
  return isView(entry) && entry.inputs?.length === 0 && (entry.name ?? "").startsWith("invariant");
}

/** Such as `vault.invariantSolvent`. */
export function invariantsOf({ targets }: Twin): string[] {
  return targets.flatMap((target) =>
    functionsOf(target.abi)
      .filter(isInvariant)
      .map(({ name }) => `${target.name}.${name}`),
  );
}

export async function deployTwin(
  files: readonly SourceFile[],
  deployments: readonly DeployStep[],
): Promise<Twin> {
  const workspace = compiled(files);
  const session = await createSession(workspace);
  const { steps } = await session.run(deployments);
  const targets = deployments.map((step, index) => {
    const { deployed, message } = steps[index] ?? {};
    const artifact = workspace.contracts.find(({ name }) => name === deployed?.contract);
    if (!deployed || !artifact) throw new Error(`${step.deploy} was not deployed. ${message}`);
    return { ...deployed, step, abi: artifact.abi };
  });
  return { files, targets, time: (await session.stateAfter(steps.length)).time };
}

/** After how many of `steps` an invariant first fails to hold. */
async function firstBreak(twin: Twin, steps: readonly Step[]): Promise<number | undefined> {
  const session = await createSession(compiled(twin.files));
  const deployments = twin.targets.map(({ step }) => step);
  const questions = invariantsOf(twin).map((call) => ({ call, expect: { returns: true } }));
  for (let count = 0; count <= steps.length; count++) {
    const report = await session.run([...deployments, ...steps.slice(0, count), ...questions]);
    if (report.steps.slice(-questions.length).some(({ asExpected }) => !asExpected)) return count;
  }
  return undefined;
}

/** Throws unless the witness shows that the Solidity has the same bug, and its mended version has not. */
export async function verifyTwins(
  { name, witness }: Planted,
  buggy: Twin,
  mended: Twin,
): Promise<void> {
  if ((await firstBreak(buggy, witness)) !== witness.length)
    throw new Error(`The witness must break an invariant of ${name}.sol at its last step.`);
  if ((await firstBreak(mended, witness)) !== undefined)
    throw new Error(`The witness breaks an invariant of the mended ${name}.sol.`);
}
