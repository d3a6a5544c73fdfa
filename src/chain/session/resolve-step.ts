import type { Hex } from "viem";
import { refusal, success, type Result } from "../../text/result.ts";
import { closestName } from "../../text/suggest.ts";
import { counted, listed, quoted } from "../../text/words.ts";
import {
  contractsCalled,
  deploymentName,
  givesName,
  qualifiedName,
} from "../scenario/contract-names.ts";
import { partsOfCall } from "../scenario/parts-of-call.ts";
import type { AttachStep, CallStep, DeployStep, SendStep, Step } from "../scenario/scenario.ts";
import {
  constructorOf,
  functionsOf,
  signatureOf,
  type AbiEntry,
  type AbiValue,
} from "../values/abi.ts";
import { ACCOUNTS, ALICE } from "../values/addresses.ts";
import { resolveAddress } from "../values/parse-value.ts";
import { referredName, type WrittenValue } from "../values/stand-ins.ts";
import type { Input } from "../values/value.ts";
import { RAW_MESSAGE, type ContractInterface, type Transaction } from "./engine.ts";
import {
  evaluate,
  evaluateAddress,
  evaluateBytes,
  evaluateWei,
  type Names,
} from "./kept-results.ts";
import { contractAt, numberedName } from "./names.ts";
import { notAContract } from "./sentences.ts";
import type { Deployment } from "./types.ts";

export interface Scope extends Names {
  readonly contracts: readonly ContractInterface[];
  readonly interfaces: readonly ContractInterface[];
  readonly deployments: readonly Deployment[];
  readonly attachments: readonly Deployment[];
  readonly earlierSteps: readonly Step[];
}

/** With its arguments as the step has them, before kept results and signatures are filled in. */
export type Resolved = Transaction & { readonly written: readonly WrittenValue[] };

/** The transaction that a step asks for, or why the step does not fit the program. */
export function resolveStep(
  step: DeployStep | CallStep | SendStep,
  scope: Scope,
): Result<Resolved> {
  const sender = resolveAddress(step.from ?? ALICE.name, ACCOUNTS);
  const from = ACCOUNTS.find(({ address }) => sender.ok && address === sender.value);
  if (!from) {
    const accounts = listed(
      ACCOUNTS.map(({ name }) => name),
      "or",
    );
    return refusal(`The sender must be ${accounts}, not ${quoted(step.from ?? "")}.`);
  }
  const value = evaluateWei(step.value ?? 0, scope);
  if (!value.ok) return refusal(`The ether to send: ${value.message}`);
  const envelope = { from, value: value.value, gas: step.gas };
  if ("send" in step) return resolveSend(step, envelope, scope);
  return "deploy" in step
    ? resolveDeploy(step, envelope, scope)
    : resolveCall(step, envelope, scope);
}

type Envelope = Pick<Transaction, "from" | "value" | "gas">;

function resolveDeploy(step: DeployStep, envelope: Envelope, scope: Scope): Result<Resolved> {
  const contract = findContract(step.deploy, scope.contracts, "deploy");
  if (
    !contract.ok &&
    contractsCalled(step.deploy, scope.contracts).length === 0 &&
    contractsCalled(step.deploy, scope.interfaces).length > 0
  )
    return refusal(
      `${quoted(step.deploy)} is an interface or abstract, so it has no code to deploy.`,
    );
  if (!contract.ok) return contract;
  const { book } = scope;
  const wanted = step.as ?? contract.value.name;
  const isTaken = book.some(({ name }) => name === wanted);
  if (isTaken && step.as) return refusal(`The name \`${wanted}\` is already taken.`);
  const name = isTaken ? numberedName(wanted, book, 2) : wanted;
  const entries = [constructorOf(contract.value.abi)];
  const chosen = chooseEntry(contract.value.name, entries, step.args ?? [], scope);
  if (!chosen.ok) return chosen;
  return success({ ...envelope, ...chosen.value, kind: "deploy", contract: contract.value, name });
}

/** The further name that an `attach` step gives to an address. */
export function resolveAttach(step: AttachStep, scope: Scope): Result<Deployment> {
  // An interface often has the name of the contract that it describes.
  const isContract = contractsCalled(step.attach, scope.contracts).length > 0;
  const candidates = isContract ? scope.contracts : [...scope.contracts, ...scope.interfaces];
  const contract = findContract(step.attach, candidates, "attach");
  if (!contract.ok) return contract;
  const address = evaluateAddress(step.at, scope);
  if (!address.ok) return refusal(failedDeployment(step.at, scope) ?? address.message);
  const name = deploymentName(step);
  if (scope.book.some((each) => each.name === name))
    return refusal(
      `The name \`${name}\` is already taken.${step.as ? "" : " Give another with `as`."}`,
    );
  return success({
    name,
    address: address.value,
    contract: contract.value.name,
    file: contract.value.file,
  });
}

/** By its name, which may be an attached one, or else by its address. */
function targetOf(name: string, address: Hex, scope: Scope): Deployment | undefined {
  const all = [...scope.deployments, ...scope.attachments].filter(
    (each) => each.address === address,
  );
  return all.find((each) => each.name === name) ?? all[0];
}

function resolveCall(step: CallStep, envelope: Envelope, scope: Scope): Result<Resolved> {
  const parts = partsOfCall(step);
  const [targetName, routine] = [parts.target, parts.routine + parts.signature];
  const address = resolveAddress(targetName, scope.book);
  if (!address.ok) return refusal(notDeployed(targetName, scope));
  const target = targetOf(targetName, address.value, scope);
  const contract =
    target && contractAt(address.value, [target], [...scope.contracts, ...scope.interfaces]);
  if (!target || !contract) return refusal(notAContract(targetName));

  const functions = functionsOf(contract.abi);
  const named = functions.filter((entry) =>
    [entry.name, signatureOf(entry)].includes(routine.replace(/\s/g, "")),
  );
  if (named.length === 0) {
    const hint = didYouMean(
      routine,
      functions.map(({ name = "" }) => name),
    );
    const isProxy = contract.abi.some(({ type }) => type === "fallback");
    const advice = isProxy ? " To reach its fallback through another ABI, `attach` that." : "";
    return refusal(`\`${contract.name}\` has no function ${quoted(routine)}.${hint || advice}`);
  }
  const chosen = chooseEntry(routine, named, step.args ?? [], scope);
  if (!chosen.ok) return chosen;
  if (step.keep !== undefined && !chosen.value.entry.outputs?.length)
    return refusal(
      `${quoted(routine)} returns nothing, so there is no result to keep as \`$${step.keep}\`.`,
    );
  return success({ ...envelope, ...chosen.value, kind: "call", contract, target });
}

function resolveSend(step: SendStep, envelope: Envelope, scope: Scope): Result<Resolved> {
  const to = evaluateAddress(step.send, scope);
  if (!to.ok) return refusal(failedDeployment(step.send, scope) ?? to.message);
  const data = evaluateBytes(step.data ?? "0x", scope);
  if (!data.ok) return refusal(`The data to send: ${data.message}`);
  const message = { to: to.value, data: data.value, entry: RAW_MESSAGE, args: [], written: [] };
  return success({ ...envelope, ...message, kind: "send" });
}

function findContract(
  written: string,
  contracts: readonly ContractInterface[],
  purpose: "deploy" | "attach",
): Result<ContractInterface> {
  const found = contractsCalled(written, contracts);
  const [contract, other] = found;
  if (!contract) {
    const hint = didYouMean(
      written,
      contracts.map(({ name }) => name),
    );
    return refusal(`There is no contract ${quoted(written)} to ${purpose}.${hint}`);
  }
  if (!other) return success(contract);
  const choices = listed(
    found.map((each) => `\`${qualifiedName(each)}\``),
    "or",
  );
  return refusal(`Several files declare ${quoted(written)}; write ${choices}.`);
}

function notDeployed(name: string, scope: Scope): string {
  const { deployments, attachments, kept } = scope;
  if (kept.has(referredName(name) ?? ""))
    return `${quoted(name)} can stand only for a value. Call the contract by its name.`;
  const hint = didYouMean(
    name,
    [...deployments, ...attachments].map((each) => each.name),
  );
  return failedDeployment(name, scope) ?? `Nothing has been deployed as ${quoted(name)}.${hint}`;
}

function failedDeployment(name: string, { earlierSteps }: Scope): string | undefined {
  const index = earlierSteps.findLastIndex(
    (step) => givesName(step) && deploymentName(step) === name,
  );
  if (index < 0) return undefined;
  return `${quoted(name)} was not deployed, because step ${index + 1} failed.`;
}

function didYouMean(name: string, candidates: readonly string[]): string {
  const close = closestName(name, candidates);
  return close ? ` Did you mean \`${close}\`?` : "";
}

type Choice = Pick<Resolved, "entry" | "args" | "written">;

/** Overloads are told apart by their number of arguments, and in Solidity also by their types. */
function chooseEntry(
  name: string,
  entries: readonly AbiEntry[],
  inputs: readonly Input[],
  names: Names,
): Result<Choice> {
  const attempts = entries
    .filter((entry) => (entry.inputs ?? []).length === inputs.length)
    .map((entry) => readArguments(name, entry, inputs, names));
  const fitting = attempts.filter((attempt) => attempt.ok);
  if (fitting.length > 1) {
    const choices = listed(
      fitting.map(({ value }) => `\`${signatureOf(value.entry)}\``),
      "or",
    );
    return refusal(`The arguments fit more than one \`${name}\`; call ${choices}.`);
  }
  const counts = [...new Set(entries.map((entry) => (entry.inputs ?? []).length))];
  counts.sort((a, b) => a - b);
  const wanted = [...counts.slice(0, -1).map(String), counted(counts.at(-1) ?? 0, "argument")];
  const miscount = `\`${name}\` takes ${listed(wanted, "or")}, and this step gives ${inputs.length}.`;
  return fitting[0] ?? attempts[0] ?? refusal(miscount);
}

function readArguments(
  name: string,
  entry: AbiEntry,
  inputs: readonly Input[],
  names: Names,
): Result<Choice> {
  const args: AbiValue[] = [];
  const written: WrittenValue[] = [];
  for (const [index, parameter] of (entry.inputs ?? []).entries()) {
    const parsed = evaluate(inputs[index] ?? "", parameter, names);
    const label = parameter.name ? `\`${parameter.name}\`` : index + 1;
    if (!parsed.ok) return refusal(`Argument ${label} of \`${name}\`: ${parsed.message}`);
    args.push(parsed.value.value);
    written.push(parsed.value.written);
  }
  return success({ entry, args, written });
}
