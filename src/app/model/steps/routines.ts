import type { CallStep, Deployment, DeployStep, Step } from "../../../chain/index.ts";
import { deploymentName } from "../../../chain/scenario/contract-names.ts";
import { contractsCalled, qualifiedName } from "../../../chain/scenario/index.ts";
import type { ContractInterface } from "../../../chain/session/engine.ts";
import {
  ACCOUNTS,
  constructorOf,
  functionsOf,
  isView,
  signatureOf,
  type AbiEntry,
} from "../../../chain/values/index.ts";

/** Something that a form can call. */
export interface Routine {
  /** Stays the same through edits that keep the routine's name, and so do its drafts. */
  readonly id: string;
  readonly kind: "deploy" | "transaction" | "view";
  readonly name: string;
  /** With its parameters where others have the same name. */
  readonly title: string;
  readonly entry: AbiEntry;
  /** The part of the step that says what is called. */
  readonly target: Pick<DeployStep, "deploy" | "as"> | Pick<CallStep, "call">;
  /** For a deployment, the names of the contract's routines. */
  readonly callable?: readonly string[];
}

/** Transactions, then views. */
export function routinesOf(
  deployment: string,
  { name: contract, abi }: ContractInterface,
): Routine[] {
  const entries = functionsOf(abi);
  return entries
    .map((entry): Routine => {
      const name = entry.name ?? "";
      const overloads = entries.filter((other) => other.name === name);
      const sameCount = overloads.filter(({ inputs }) => inputs?.length === entry.inputs?.length);
      return {
        id: `${contract}.${overloads.length > 1 ? signatureOf(entry) : name}`,
        kind: isView(entry) ? "view" : "transaction",
        name,
        title: overloads.length > 1 ? titleOf(entry, sameCount.length > 1) : name,
        entry,
        target: { call: `${deployment}.${sameCount.length > 1 ? signatureOf(entry) : name}` },
      };
    })
    .toSorted((a, b) => Number(a.kind === "view") - Number(b.kind === "view"));
}

function titleOf(entry: AbiEntry, needsTypes: boolean): string {
  const { name, inputs = [] } = entry;
  if (needsTypes) return signatureOf(entry);
  return `${name}(${inputs.map((input) => input.name || input.type).join(", ")})`;
}

export function artifactOf(
  deployment: Deployment,
  contracts: readonly ContractInterface[],
): ContractInterface | undefined {
  return contracts.find(
    ({ name, file }) => name === deployment.contract && file === deployment.file,
  );
}

/** A contract's Solidity twin is left out, unless it is in `openFile`. */
export function constructorsOf(
  contracts: readonly ContractInterface[],
  steps: readonly Step[],
  openFile?: string,
): Routine[] {
  return contracts.flatMap((contract): Routine[] => {
    const { name, file, abi } = contract;
    const [meant, rival] = contractsCalled(name, contracts);
    const isTwin = !rival && meant !== contract;
    if (isTwin && openFile !== undefined && openFile !== file) return [];
    const deploy = rival || isTwin ? qualifiedName(contract) : name;
    const target = { deploy, as: unusedName(name, steps) };
    const entry = constructorOf(abi);
    const callable = functionsOf(abi).map(({ name = "" }) => name);
    return [{ id: deploy, kind: "deploy", name: deploy, title: deploy, entry, target, callable }];
  });
}

/** `token`, then `token2`. `ERC20Token` gives `erc20Token`. */
function unusedName(contract: string, steps: readonly Step[]): string {
  const taken = new Set([
    ...ACCOUNTS.map(({ name }) => name),
    ...steps.flatMap((step) => ("deploy" in step ? [deploymentName(step)] : [])),
  ]);
  const stem = contract.replace(/^\p{Lu}+/u, (capitals) => capitals.toLowerCase());
  let name = stem;
  for (let count = 2; taken.has(name); count++) name = `${stem}${count}`;
  return name;
}
