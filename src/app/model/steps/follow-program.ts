// How steps follow a change of the program, so that each keeps its meaning or plainly does not fit.
import type { DeployStep, SourceFile, Step } from "../../../chain/index.ts";
import {
  contractMeant,
  contractName,
  contractsCalled,
  declaredContracts,
  deploymentName,
  partsOfCall,
  qualifiedName,
  type NamedContract,
} from "../../../chain/scenario/index.ts";
import { isList, type Input } from "../../../chain/values/index.ts";
import type { Rename } from "../../../text/language-service.ts";
import { isSameData } from "./same-data.ts";
import { reworded } from "./step-identity.ts";

export type Follower = (step: Step) => Step;

/**
 * A step names its contract's file from the moment when it would come to mean another file's, or
 * none. Nothing if the files declare the same contracts as before.
 */
export function stayingWithFiles(
  before: readonly SourceFile[],
  after: readonly SourceFile[],
): Follower | undefined {
  const [were, are] = [declaredContracts(before), declaredContracts(after)];
  if (isSameData(were, are)) return undefined;
  return (step) => {
    if (!("deploy" in step)) return step;
    const meant = contractMeant(step.deploy, were);
    if (!meant || contractMeant(step.deploy, are)?.file === meant.file) return step;
    return deploying(step, spelledInFull(meant, are));
  };
}

export function followingFile(files: readonly SourceFile[], from: string, to: string): Follower {
  const contracts = declaredContracts(files);
  const renamed = contracts.map((each) => (each.file === from ? { ...each, file: to } : each));
  return (step) => {
    if (!("deploy" in step)) return step;
    const name = contractName(step.deploy);
    const isNamed = [from, `./${from}`].some((file) => step.deploy === `${file}:${name}`);
    const meant = isNamed ? { name, file: from } : contractMeant(step.deploy, contracts);
    if (!meant) return step;
    const file = meant.file === from ? to : meant.file;
    if (!isNamed && contractMeant(step.deploy, renamed)?.file === file) return step;
    return deploying(step, spelledInFull({ name, file }, renamed));
  };
}

/** `steps` and `files` are as they were before `file` had the rename made in it. */
export function followingRename(
  steps: readonly Step[],
  files: readonly SourceFile[],
  file: string,
  { from, to, contract, parameterCount }: Rename,
): Follower {
  const contracts = declaredContracts(files);
  const renamed = contract ?? from;
  const deploysIt = (step: DeployStep): boolean =>
    isSameData(contractMeant(step.deploy, contracts), { name: renamed, file });
  const deployments = steps.filter((step) => "deploy" in step);
  const names = new Set(deployments.filter(deploysIt).map(deploymentName));
  const isChild = (name: string): boolean => name.startsWith(`${renamed}#`);

  if (contract !== undefined) {
    return (step) => {
      if (!("call" in step)) return step;
      const { target, routine, signature } = partsOfCall(step);
      const isOverload =
        parameterCount !== undefined && (step.args ?? []).length !== parameterCount;
      if (routine !== from || isOverload || !(names.has(target) || isChild(target))) return step;
      return reworded(step, { call: `${target}.${to}${signature}` });
    };
  }

  // A deployment without a name of its own is called after its contract.
  const isUnnamed = deployments.some((step) => deploysIt(step) && step.as === undefined);
  const followName = (name: string): string =>
    isChild(name) && !isUnnamed ? to + name.slice(from.length) : name;
  const followValue = (value: Input): Input =>
    typeof value === "string" && /^\w+#\d+$/.test(value)
      ? followName(value)
      : isList(value)
        ? value.map(followValue)
        : value;
  const after = contracts.map((each) =>
    each.file === file && each.name === from ? { file, name: to } : each,
  );
  const isFirst = (step: DeployStep): boolean =>
    deployments.find((each) => deploymentName(each) === deploymentName(step)) === step;

  const change = (step: Step): Partial<Step> => {
    if ("wait" in step) return {};
    if ("balance" in step) return { balance: followName(step.balance) };
    const args = step.args?.map(followValue);
    if ("call" in step) return { call: followName(step.call), args };
    if (!deploysIt(step)) return { args };
    const isPlain = step.deploy === from && contractMeant(to, after)?.file === file;
    const deploy = isPlain ? to : spelledInFull({ file, name: to }, after);
    return { deploy, args, as: step.as ?? (isFirst(step) ? from : undefined) };
  };
  return (step) => {
    const changed = reworded(step, change(step));
    return isSameData(changed, step) ? step : changed;
  };
}

/** `a.sol:A` also fits `old/a.sol`, which `./a.sol:A` does not. */
function spelledInFull(contract: NamedContract, all: readonly NamedContract[]): string {
  const name = qualifiedName(contract);
  return contractsCalled(name, all).every(({ file }) => file === contract.file)
    ? name
    : `./${name}`;
}

function deploying(step: DeployStep, deploy: string): Step {
  return deploy === step.deploy ? step : reworded(step, { deploy });
}
