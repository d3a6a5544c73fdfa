// How steps follow a change of the program, so that each keeps its meaning or plainly does not fit.
import type { AttachStep, DeployStep, SourceFile, Step } from "../../../chain/index.ts";
import {
  contractMeant,
  contractName,
  contractOf,
  contractsCalled,
  declaredContracts,
  givesName,
  qualifiedName,
  type NamedContract,
} from "../../../chain/scenario/index.ts";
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
    if (!givesName(step)) return step;
    const meant = contractMeant(contractOf(step), were);
    if (!meant || contractMeant(contractOf(step), are)?.file === meant.file) return step;
    return deploying(step, spelledInFull(meant, are));
  };
}

export function followingFile(files: readonly SourceFile[], from: string, to: string): Follower {
  const contracts = declaredContracts(files);
  const renamed = contracts.map((each) => (each.file === from ? { ...each, file: to } : each));
  return (step) => {
    if (!givesName(step)) return step;
    const name = contractName(contractOf(step));
    const isNamed = [from, `./${from}`].some((file) => contractOf(step) === `${file}:${name}`);
    const meant = isNamed ? { name, file: from } : contractMeant(contractOf(step), contracts);
    if (!meant) return step;
    const file = meant.file === from ? to : meant.file;
    if (!isNamed && contractMeant(contractOf(step), renamed)?.file === file) return step;
    return deploying(step, spelledInFull({ name, file }, renamed));
  };
}

/** `a.sol:A` also fits `old/a.sol`, which `./a.sol:A` does not. */
export function spelledInFull(contract: NamedContract, all: readonly NamedContract[]): string {
  const name = qualifiedName(contract);
  return contractsCalled(name, all).every(({ file }) => file === contract.file)
    ? name
    : `./${name}`;
}

/** The part of a step that says which contract it deploys or attaches. */
export function naming(
  step: DeployStep | AttachStep,
  contract: string,
): Partial<DeployStep> | Partial<AttachStep> {
  return "deploy" in step ? { deploy: contract } : { attach: contract };
}

function deploying(step: DeployStep | AttachStep, contract: string): Step {
  return contract === contractOf(step) ? step : reworded<Step>(step, naming(step, contract));
}
