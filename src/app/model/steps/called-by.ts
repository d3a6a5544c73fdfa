import type { CallStep, Deployment, DeployStep, Step } from "../../../chain/index.ts";
import {
  contractMeant,
  contractOf,
  deploymentName,
  givesName,
  keptNames,
  partsOfCall,
} from "../../../chain/scenario/index.ts";
import type { ContractInterface } from "../../../chain/session/engine.ts";
import {
  ACCOUNTS,
  constructorOf,
  functionsOf,
  parseValue,
  signatureOf,
  type AbiEntry,
} from "../../../chain/values/index.ts";
import { artifactOf } from "./routines.ts";

/** A list of steps, and what its last run had on the chain. */
export interface StepContext {
  readonly steps: readonly Step[];
  readonly contracts: readonly ContractInterface[];
  /** With the names that `attach` gives. */
  readonly deployments: readonly Deployment[];
}

export interface Called {
  readonly contract: ContractInterface;
  /** The constructor or the function. */
  readonly entry: AbiEntry;
  /** Of a call, if it is on the chain. */
  readonly deployment?: Deployment;
}

/** What a step calls, or the overload nearest to its arguments. Nothing if what it names is gone. */
export function calledBy(step: CallStep | DeployStep, context: StepContext): Called | undefined {
  const { steps, contracts, deployments } = context;
  if ("deploy" in step) {
    const contract = contractMeant(step.deploy, contracts);
    return contract && { contract, entry: constructorOf(contract.abi) };
  }
  const { target, routine, signature } = partsOfCall(step);
  const book = [...ACCOUNTS, ...deployments];
  const parsed = parseValue(target, { type: "address" }, book);
  const deployment =
    deployments.find(({ name }) => name === target) ??
    deployments.find(({ address }) => parsed.ok && address === parsed.value);
  // A deployment that failed is not on the chain, and a child has no step.
  const deploying = steps.filter(givesName).find((each) => deploymentName(each) === target);
  const contract = deployment
    ? artifactOf(deployment, contracts)
    : deploying && contractMeant(contractOf(deploying), contracts);

  const written = (routine + signature).replace(/\s/g, "");
  const named = functionsOf(contract?.abi ?? []).filter((entry) =>
    [entry.name, signatureOf(entry)].includes(written),
  );
  const { args = [] } = step;
  const sameCount = named.filter(({ inputs = [] }) => inputs.length === args.length);
  const fits = ({ inputs = [] }: AbiEntry): boolean => {
    const kept = keptNames(steps);
    return inputs.every((type, index) => parseValue(args[index] ?? "", type, book, kept).ok);
  };
  const fitting = sameCount.length > 1 ? sameCount.find(fits) : undefined;
  const entry = fitting ?? sameCount[0] ?? named[0];
  return contract && entry && { contract, entry, deployment };
}
