import { printEther } from "../../text/ether.ts";
import { counted } from "../../text/words.ts";
import type { BalanceStep, CallStep, DeployStep, Step, WaitStep } from "../scenario/scenario.ts";
import { type AbiEntry, type AbiValue, isView } from "../values/abi.ts";
import { nameOf } from "../values/addresses.ts";
import { resolveAddress, UINT256 } from "../values/parse-value.ts";
import { printCall, printValue, toValue } from "../values/print-value.ts";
import { type Input, isList } from "../values/value.ts";
import type { Clock, Engine, Execution, Transaction, World } from "./engine.ts";
import { judge, type Returned } from "./expectation.ts";
import { addressBook } from "./names.ts";
import { resolveStep } from "./resolve-step.ts";
import type { Outcome, StepReport } from "./types.ts";

export interface StepResult<State> {
  readonly report: StepReport;
  readonly world: World<State>;
}

const SUCCEEDED: Outcome = { ok: true, events: [], flows: [] };

export function nextBlock({ block, time }: Clock): Clock {
  return { block: block + 1, time: time + 1 };
}

export async function runStep<State>(
  engine: Engine<State>,
  world: World<State>,
  step: Step,
  earlierSteps: readonly Step[],
): Promise<StepResult<State>> {
  if ("wait" in step) return wait(world, step);
  if ("balance" in step) return { world, report: await readBalance(engine, world, step) };
  const { deployments } = world;
  const resolved = resolveStep(step, { contracts: engine.contracts, deployments, earlierSteps });
  if (resolved.ok) return transact(engine, world, step, resolved.value);
  const head = "deploy" in step ? `deploy ${step.deploy}` : step.call;
  const title = `${head}(${(step.args ?? []).map(asWritten).join(", ")})`;
  return { world, report: { ...misfit(title, resolved.message), from: step.from ?? "alice" } };
}

function asWritten(input: Input): string {
  if (isList(input)) return `[${input.map(asWritten).join(", ")}]`;
  return typeof input === "string" ? input : JSON.stringify(input);
}

function failed(message: string): Outcome {
  return { ok: false, message, events: [], flows: [] };
}

function misfit(title: string, message: string): StepReport {
  return { title, ...failed(message), misfit: true, asExpected: false };
}

function wait<State>(world: World<State>, step: WaitStep): StepResult<State> {
  const title = `wait ${counted(step.wait, "second")}`;
  const clock = { ...world.clock, time: world.clock.time + step.wait };
  if (!Number.isSafeInteger(clock.time)) {
    return { world, report: misfit(title, "The chain's clock does not go that far.") };
  }
  return { world: { ...world, clock }, report: { title, ...SUCCEEDED, asExpected: true } };
}

async function readBalance<State>(
  engine: Engine<State>,
  world: World<State>,
  step: BalanceStep,
): Promise<StepReport> {
  const book = addressBook(world.deployments);
  const address = resolveAddress(step.balance, book);
  if (!address.ok) return misfit(`balance of ${step.balance}`, address.message);
  const wei = await engine.balanceOf(world.state, address.value);
  return {
    title: `balance of ${nameOf(address.value, book)}`,
    ...SUCCEEDED,
    returns: String(wei),
    returnsText: printEther(wei),
    ...judge(step.expect, SUCCEEDED, { value: wei, type: UINT256, isWei: true }, book),
  };
}

async function transact<State>(
  engine: Engine<State>,
  before: World<State>,
  step: DeployStep | CallStep,
  transaction: Transaction,
): Promise<StepResult<State>> {
  const { from, value, entry, args } = transaction;
  const { outcome, returned: values, world } = await execute(engine, before, transaction);
  const book = addressBook(world.deployments);
  const returned = asOneValue(values, entry);
  const head =
    transaction.kind === "deploy"
      ? `deploy ${transaction.contract.name}`
      : `${transaction.target.name}.${entry.name}`;
  const deployed =
    transaction.kind === "deploy" &&
    world.deployments.find(({ name }) => name === transaction.name);
  const report: StepReport = {
    title: printCall(head, args, entry.inputs ?? [], book),
    from: from.name,
    file: transaction.contract.file,
    ...(value > 0n && { value: printEther(value) }),
    ...outcome,
    ...(returned && {
      returns: toValue(returned.value, returned.type, book),
      returnsText: printValue(returned.value, returned.type, book),
    }),
    ...(deployed && { deployed }),
    ...judge(step.expect, outcome, returned, book),
  };
  return { report, world };
}

async function execute<State>(
  engine: Engine<State>,
  world: World<State>,
  transaction: Transaction,
): Promise<Execution<State>> {
  const { from, value, entry } = transaction;
  const balance = await engine.balanceOf(world.state, from.address);
  if (balance < value) {
    const message = `Cannot send ${printEther(value)}: ${from.name} only has ${printEther(balance)}.`;
    return { outcome: failed(message), returned: [], world };
  }
  if (!isView(entry))
    return engine.execute({ ...world, clock: nextBlock(world.clock) }, transaction);
  const { outcome, returned } = await engine.execute(world, transaction);
  const { gas: _, ...free } = outcome;
  return { outcome: free, returned, world };
}

export function asOneValue(
  values: readonly AbiValue[],
  { outputs = [] }: AbiEntry,
): Returned | undefined {
  const [value] = values;
  const [type] = outputs;
  if (value === undefined || !type) return undefined;
  if (outputs.length === 1) return { value, type };
  return { value: values, type: { type: "tuple", components: outputs } };
}
