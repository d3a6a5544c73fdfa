import type { CallStep, Deployment, DeployStep, SendStep, Step } from "../../../chain/index.ts";
import { deploymentName, givesName } from "../../../chain/scenario/contract-names.ts";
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
import { DATA_FIELD, RECIPIENT_FIELD } from "./fields.ts";

/** Something that a form can call. */
export interface Routine {
  /** Stays the same through edits that keep the routine's name, and so do its drafts. */
  readonly id: string;
  readonly kind: "deploy" | "transaction" | "view";
  readonly name: string;
  /** With its parameters where others have the same name. */
  readonly title: string;
  readonly entry: AbiEntry;
  /** The part of the step that says what is called. A `send` without one has a field for it. */
  readonly target:
    Pick<DeployStep, "deploy" | "as"> | Pick<CallStep, "call"> | Partial<Pick<SendStep, "send">>;
  /** For a deployment, the names of the contract's routines. */
  readonly callable?: readonly string[];
}

/** What a plain payment to a contract is called among its routines. */
export const RECEIVE = "receive";

/** Any `send` step. No contract's routine has its id. */
export const RAW_SEND: Routine = {
  id: "raw send",
  kind: "transaction",
  name: "send",
  title: "send",
  entry: {
    type: "fallback",
    inputs: [RECIPIENT_FIELD.type, DATA_FIELD.type],
    outputs: [{ type: "bytes" }],
    stateMutability: "payable",
  },
  target: {},
};

/** Transactions, the last of which may be a plain payment, then views. */
export function routinesOf(
  deployment: string,
  { name: contract, abi }: ContractInterface,
): Routine[] {
  const entries = functionsOf(abi);
  const payments = abi
    .filter(({ type }) => type === "receive")
    .map((entry): Routine => ({
      id: `${contract} ${RECEIVE}`,
      kind: "transaction",
      name: RECEIVE,
      title: RECEIVE,
      entry,
      target: { send: deployment },
    }));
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
    .concat(payments)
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
    const callable = routinesOf(name, contract).map((routine) => routine.name);
    return [{ id: deploy, kind: "deploy", name: deploy, title: deploy, entry, target, callable }];
  });
}

/** `token`, then `token2`. `ERC20Token` gives `erc20Token`. */
export function unusedName(contract: string, steps: readonly Step[]): string {
  const taken = new Set([
    ...ACCOUNTS.map(({ name }) => name),
    ...steps.flatMap((step) => (givesName(step) ? [deploymentName(step)] : [])),
  ]);
  const stem = contract.replace(/^\p{Lu}+/u, (capitals) => capitals.toLowerCase());
  let name = stem;
  for (let count = 2; taken.has(name); count++) name = `${stem}${count}`;
  return name;
}
