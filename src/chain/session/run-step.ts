import type { Site } from "../../psamathe/report/site.ts";
import { printEther } from "../../text/ether.ts";
import { counted } from "../../text/words.ts";
import { keptName } from "../scenario/kept-names.ts";
import type {
  AttachStep,
  BalanceStep,
  CallStep,
  DeployStep,
  SendStep,
  Step,
  WaitStep,
} from "../scenario/scenario.ts";
import { attachTitle, sendTitle } from "../scenario/titles.ts";
import { isView } from "../values/abi.ts";
import { nameOf, type AddressBook } from "../values/addresses.ts";
import { missedEnum } from "../values/enums.ts";
import { UINT256 } from "../values/parse-value.ts";
import { printCall, printValue, toValue } from "../values/print-value.ts";
import { asOneValue, type Returned } from "../values/returned.ts";
import { isList, type Input } from "../values/value.ts";
import { withDecimals, type KnownDecimals } from "./decimals.ts";
import type { Clock, ContractInterface, Engine, Execution, Transaction, World } from "./engine.ts";
import { judge } from "./expectation.ts";
import { brokenInvariants } from "./invariants.ts";
import { evaluateAddress, type KeptResults } from "./kept-results.ts";
import { addressBook, contractAt } from "./names.ts";
import { failed, SUCCEEDED } from "./outcomes.ts";
import { resolveAttach, resolveStep, type Resolved, type Scope } from "./resolve-step.ts";
import { NO_MESSAGE, noSuchCase } from "./sentences.ts";
import type { StepReport } from "./types.ts";

/** What a step starts from, and what it leaves to the next. */
export interface Situation<State> {
  readonly world: World<State>;
  readonly kept: KeptResults;
  readonly decimals: KnownDecimals;
}

export interface StepResult<State> extends Situation<State> {
  readonly report: StepReport;
}

interface Performed<State> {
  readonly report: StepReport;
  readonly world: World<State>;
  readonly returned?: Returned;
}

export function nextBlock({ block, time }: Clock): Clock {
  return { block: block + 1, time: time + 1 };
}

export async function runStep<State>(
  engine: Engine<State>,
  before: Situation<State>,
  step: Step,
  earlierSteps: readonly Step[],
): Promise<StepResult<State>> {
  const { report: bare, world, returned } = await perform(engine, before, step, earlierSteps);
  const { outcome, decimals } = await withDecimals(bare, engine, world, before.decimals);
  const report = { ...outcome, ...(step.name !== undefined && { name: step.name }) };
  const name = keptName(step);
  if (name === undefined) return { report, world, decimals, kept: before.kept };
  // A step that fails takes the name too, so that no later one gets an older result unawares.
  const kept = new Map(before.kept).set(name, { step: earlierSteps.length + 1, returned });
  return { report: returned ? { ...report, kept: name } : report, world, decimals, kept };
}

async function perform<State>(
  engine: Engine<State>,
  before: Situation<State>,
  step: Step,
  earlierSteps: readonly Step[],
): Promise<Performed<State>> {
  const { world, kept } = before;
  if ("wait" in step) return wait(world, step);
  if ("balance" in step) return readBalance(engine, before, step);
  const { contracts, interfaces } = engine;
  const scope = { ...world, contracts, interfaces, earlierSteps, book: addressBook(world), kept };
  if ("attach" in step) return attach(world, step, scope);
  const resolved = resolveStep(step, scope);
  if (resolved.ok) return transact(engine, before, step, resolved.value);
  const report = misfit(titleAsWritten(step), resolved.message);
  return { world, report: { ...report, from: step.from ?? "alice" } };
}

function titleAsWritten(step: DeployStep | CallStep | SendStep): string {
  if ("send" in step) return sendTitle(step);
  const head = "deploy" in step ? `deploy ${step.deploy}` : step.call;
  return `${head}(${(step.args ?? []).map(asWritten).join(", ")})`;
}

function asWritten(input: Input): string {
  if (isList(input)) return `[${input.map(asWritten).join(", ")}]`;
  return typeof input === "string" ? input : JSON.stringify(input);
}

function misfit(title: string, message: string): StepReport {
  return { title, ...failed(message), misfit: true, asExpected: false };
}

function wait<State>(world: World<State>, step: WaitStep): Performed<State> {
  const title = `wait ${counted(step.wait, "second")}`;
  const clock = { ...world.clock, time: world.clock.time + step.wait };
  if (!Number.isSafeInteger(clock.time)) {
    return { world, report: misfit(title, "The chain's clock does not go that far.") };
  }
  return {
    world: { ...world, clock },
    report: { title, ...SUCCEEDED, time: clock.time, asExpected: true },
  };
}

function attach<State>(world: World<State>, step: AttachStep, scope: Scope): Performed<State> {
  const resolved = resolveAttach(step, scope);
  if (!resolved.ok) return { world, report: misfit(attachTitle(step), resolved.message) };
  const attached = resolved.value;
  const title = attachTitle({
    attach: attached.contract,
    at: nameOf(attached.address, scope.book),
  });
  return {
    world: { ...world, attachments: [...world.attachments, attached] },
    report: { title, ...SUCCEEDED, attached, asExpected: true },
  };
}

async function readBalance<State>(
  engine: Engine<State>,
  { world, kept }: Situation<State>,
  step: BalanceStep,
): Promise<Performed<State>> {
  const book = addressBook(world);
  const address = evaluateAddress(step.balance, { book, kept });
  if (!address.ok) return { world, report: misfit(`balance of ${step.balance}`, address.message) };
  const wei = await engine.balanceOf(world.state, address.value);
  const returned = { value: wei, type: UINT256, isWei: true };
  const report: StepReport = {
    title: `balance of ${nameOf(address.value, book)}`,
    ...SUCCEEDED,
    returns: String(wei),
    returnsText: printEther(wei),
    ...judge(step.expect, { outcome: SUCCEEDED, returned, emitted: [] }, { book, kept }),
  };
  return { report, world, returned };
}

async function transact<State>(
  engine: Engine<State>,
  { world: before, kept }: Situation<State>,
  step: DeployStep | CallStep | SendStep,
  transaction: Resolved,
): Promise<Performed<State>> {
  const { from, value, entry } = transaction;
  const execution = await execute(engine, before, transaction);
  const { returned: values, emitted, world } = execution;
  const book = addressBook(world);
  const isSend = transaction.kind === "send";
  const contract = isSend
    ? contractAt(transaction.to, before.deployments, engine.contracts)
    : transaction.contract;
  const reason = execution.outcome.message === NO_MESSAGE && refusedEnum(transaction);
  const { ok, failedAt = ok || !execution.hasRun ? undefined : headOf(contract, transaction) } =
    execution.outcome;
  const outcome = {
    ...execution.outcome,
    ...(reason && { message: reason }),
    ...(failedAt && { failedAt }),
  };
  const returned = asOneValue(values, entry);
  const shown = isSend && returned?.value === "0x" ? undefined : returned;
  const deployed =
    transaction.kind === "deploy" &&
    world.deployments.find(({ name }) => name === transaction.name);
  const broken = ok && !isView(entry) ? await brokenInvariants(engine, world) : [];
  const report: StepReport = {
    title: titleOf(step, transaction, book),
    from: from.name,
    ...(contract && { file: contract.file }),
    ...(value > 0n && { value: printEther(value) }),
    ...outcome,
    ...(shown && {
      returns: toValue(shown.value, shown.type, book),
      returnsText: printValue(shown.value, shown.type, book),
    }),
    ...(deployed && { deployed }),
    ...(broken.length > 0 && { broken: broken.map(({ name }) => name), brokenDetails: broken }),
    ...judge(step.expect, { outcome, returned, emitted, broken }, { book, kept }),
  };
  return { report, world, returned };
}

function titleOf(step: Step, transaction: Resolved, book: AddressBook): string {
  if (transaction.kind === "send") {
    const data = "send" in step ? step.data : undefined;
    return sendTitle({ send: nameOf(transaction.to, book), data });
  }
  const { entry, written } = transaction;
  const head =
    transaction.kind === "deploy"
      ? `deploy ${transaction.contract.name}`
      : `${transaction.target.name}.${entry.name}`;
  return printCall(head, written, entry.inputs ?? [], book);
}

function headOf(
  contract: ContractInterface | undefined,
  { kind, entry }: Transaction,
): Site | undefined {
  const name = { deploy: "on create", send: "on receive", call: entry.name }[kind];
  const heads = contract?.heads;
  return heads?.routines.find((routine) => routine.name === name)?.at ?? heads?.contract;
}

/** The decoder refuses a number that is no case, and says nothing. */
function refusedEnum({ entry, args }: Transaction): string | undefined {
  for (const [index, parameter] of (entry.inputs ?? []).entries()) {
    const missed = missedEnum(args[index] ?? [], parameter);
    if (missed && !missed.isPrintedAsNumber) return noSuchCase(parameter.name ?? "", missed.name);
  }
  return undefined;
}

async function execute<State>(
  engine: Engine<State>,
  world: World<State>,
  transaction: Transaction,
): Promise<Execution<State> & { readonly hasRun: boolean }> {
  const { from, value, entry } = transaction;
  const balance = await engine.balanceOf(world.state, from.address);
  if (balance < value) {
    const message = `Cannot send ${printEther(value)}: ${from.name} only has ${printEther(balance)}.`;
    return { outcome: failed(message), returned: [], emitted: [], world, hasRun: false };
  }
  if (!isView(entry)) {
    const execution = await engine.execute(
      { ...world, clock: nextBlock(world.clock) },
      transaction,
    );
    return { ...execution, hasRun: true };
  }
  const { outcome, ...execution } = await engine.execute(world, transaction);
  const { gas: _, ...free } = outcome;
  return { ...execution, outcome: free, world, hasRun: true };
}
