import type {
  Artifact,
  Build,
  FileDiagnostic,
  SourceFile,
  Step,
  StepReport,
} from "../../chain/index.ts";
import { contractsCalled, qualifiedName } from "../../chain/scenario/index.ts";
import type { Trial } from "../../workers/trial.ts";
import { mapPair, type Pair, type Side } from "./pair.ts";

export interface SideResult {
  /** Of the side's own file, and the errors of any other that hold it up. */
  readonly diagnostics: readonly FileDiagnostic[];
  /** Both are absent if the side does not compile. */
  readonly steps?: readonly StepReport[];
  readonly runtimeBytes?: number;
}

export interface Comparison extends Pair<SideResult> {
  /** What was compared. */
  readonly files: readonly SourceFile[];
  readonly steps: readonly Step[];
}

/** Runs `steps` twice, each time on a fresh chain: with the contracts of one file, then the other's. */
export async function compare(
  files: readonly SourceFile[],
  names: Pair<string>,
  steps: readonly Step[],
  trial: Trial,
): Promise<Comparison> {
  const whole = await trial.build(files);
  // An error on one side must not keep the other from running.
  const buildWithout = async (other: string): Promise<Build> =>
    whole.workspace ? whole : trial.build(files.filter(({ name }) => name !== other));
  const builds = { left: await buildWithout(names.right), right: await buildWithout(names.left) };
  const own = mapPair(builds, ({ workspace }, side) =>
    workspace?.contracts.filter(({ file }) => file === names[side]),
  );

  const run = async (side: Side): Promise<SideResult> => {
    const { workspace } = builds[side];
    const diagnostics = builds[side].diagnostics.filter(
      ({ file, severity }) => file === names[side] || severity === "error",
    );
    if (!workspace) return { diagnostics };
    const roles = rolesOf(own.left ?? [], own.right ?? []);
    const cast = steps.map((step) => castStep(step, side, roles, names));
    const report = await trial.run(workspace, cast);
    const played =
      own.left && own.right
        ? roles.filter(({ left }) => left).map((role) => role[side])
        : own[side];
    const runtimeBytes = played?.reduce((sum, contract) => sum + (contract?.runtimeBytes ?? 0), 0);
    return { diagnostics, steps: report.steps, runtimeBytes };
  };
  return { files, steps, left: await run("left"), right: await run("right") };
}

/** The two contracts that stand for each other. */
type Role = Partial<Pair<Artifact>>;

/** Contracts pair up by name, and those that are left over in their order. */
function rolesOf(left: readonly Artifact[], right: readonly Artifact[]): Role[] {
  const spare = right.filter(({ name }) => !left.some((other) => other.name === name));
  const paired = left.map((contract) => ({
    left: contract,
    right: right.find(({ name }) => name === contract.name) ?? spare.shift(),
  }));
  return [...paired, ...spare.map((contract) => ({ right: contract }))];
}

/** Makes a step deploy this side's contract. One that only the Solidity file has is a helper to both. */
function castStep(step: Step, side: Side, roles: readonly Role[], names: Pair<string>): Step {
  if (!("deploy" in step)) return step;
  const [meant] = contractsCalled(
    step.deploy,
    roles.flatMap((role) => Object.values(role).filter(Boolean)),
  );
  const role = meant && roles.find(({ left, right }) => meant === left || meant === right);
  // The file that it names may be the one that does not compile.
  const written = step.deploy.replace(`${names.left}:`, "").replace(`${names.right}:`, "");
  if (!role?.left) return { ...step, deploy: role ? step.deploy : written };
  const { name } = role[side] ?? role.left;
  const deploy = qualifiedName({ file: names[side], name });
  return { ...step, deploy, as: step.as ?? (name === meant?.name ? undefined : meant?.name) };
}
