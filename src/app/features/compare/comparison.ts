import type {
  Artifact,
  Build,
  FileDiagnostic,
  SourceFile,
  Step,
  StepReport,
} from "../../../chain/index.ts";
import { contractsCalled, mostSimilar, qualifiedName } from "../../../chain/scenario/index.ts";
import { printingCaseNames } from "../../../chain/values/index.ts";
import { importableBy } from "../../../text/importable.ts";
import { textOfFile } from "../../../text/source-file.ts";
import type { IsolatedRunner } from "../../model/steps/isolated-runner.ts";
import { mapPair, type Pair, type Side } from "../../stores/view/pair.ts";

export interface SideResult {
  /** Of the side's own file, and then of those that it imports. */
  readonly diagnostics: readonly FileDiagnostic[];
  /** Both are absent if the side does not compile. */
  readonly steps?: readonly StepReport[];
  readonly runtimeBytes?: number;
}

export interface Comparison extends Pair<SideResult> {
  /** What was compared. */
  readonly files: readonly SourceFile[];
  readonly steps: readonly Step[];
  /** Other files that have errors. */
  readonly leftOut: readonly string[];
}

/** Runs `steps` twice, each time on a fresh chain: with the contracts of one file, then the other's. */
export async function compare(
  files: readonly SourceFile[],
  names: Pair<string>,
  steps: readonly Step[],
  runner: IsolatedRunner,
): Promise<Comparison> {
  const builds = {
    left: await buildAround(names.left, files, runner),
    right: await buildAround(names.right, files, runner),
  };
  const own = mapPair(builds, ({ workspace }, side) =>
    workspace?.contracts.filter(({ file }) => file === names[side]),
  );

  const run = async (side: Side): Promise<SideResult> => {
    const { workspace } = builds[side];
    const diagnostics = withImports(names[side], files).flatMap((name) =>
      builds[side].diagnostics.filter(({ file }) => file === name),
    );
    if (!workspace) return { diagnostics };
    const roles = pairContracts(own.left ?? [], own.right ?? []);
    const cast = steps.map((step) => stepForSide(step, side, roles, names));
    // Results and events are compared as text, so both sides spell an enum alike.
    const contracts = workspace.contracts.map((each) => ({
      ...each,
      abi: printingCaseNames(each.abi),
    }));
    const report = await runner.run({ ...workspace, contracts }, cast);
    const played =
      own.left && own.right
        ? roles.filter(({ left }) => left).map((role) => role[side])
        : own[side];
    const runtimeBytes = played?.reduce((sum, contract) => sum + (contract?.runtimeBytes ?? 0), 0);
    return { diagnostics, steps: report.steps, runtimeBytes };
  };
  const leftOut = builds.left.leftOut.filter((name) => name !== names.right);
  return { files, steps, leftOut, left: await run("left"), right: await run("right") };
}

/** Leaves out the other files that have errors, so that they do not keep this one from running. */
async function buildAround(
  own: string,
  files: readonly SourceFile[],
  runner: IsolatedRunner,
): Promise<Build & { readonly leftOut: readonly string[] }> {
  const build = await runner.build(files);
  const errors = build.diagnostics.filter(({ severity }) => severity === "error");
  const needed = withImports(own, files);
  const broken = files.filter(
    ({ name }) => !needed.includes(name) && errors.some(({ file }) => file === name),
  );
  if (broken.length === 0) return { ...build, leftOut: [] };
  const rest = await buildAround(
    own,
    files.filter((file) => !broken.includes(file)),
    runner,
  );
  return { ...rest, leftOut: [...broken.map(({ name }) => name), ...rest.leftOut] };
}

function withImports(own: string, files: readonly SourceFile[]): string[] {
  const imports = importableBy({ name: own, text: textOfFile(files, own) }, files);
  return [own, ...imports.map(({ name }) => name)];
}

/** The two contracts that stand for each other. */
type ContractPair = Partial<Pair<Artifact>>;

/** Contracts pair up by name, and else by having the most functions in common. */
function pairContracts(left: readonly Artifact[], right: readonly Artifact[]): ContractPair[] {
  const spare = right.filter(({ name }) => !left.some((other) => other.name === name));
  const paired = left.map((contract) => ({
    left: contract,
    right: right.find(({ name }) => name === contract.name) ?? takeClosest(contract, spare),
  }));
  return [...paired, ...spare.map((contract) => ({ right: contract }))];
}

function takeClosest(contract: Artifact, spare: Artifact[]): Artifact | undefined {
  const closest = mostSimilar(contract, spare);
  return closest && spare.splice(spare.indexOf(closest), 1)[0];
}

/** Makes a step deploy this side's contract. One that only the Solidity file has is a helper to both. */
function stepForSide(
  step: Step,
  side: Side,
  roles: readonly ContractPair[],
  names: Pair<string>,
): Step {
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
