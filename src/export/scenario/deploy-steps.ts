// Which steps of a scenario the deploy script needs.
import type { Engine } from "../../chain/session/engine.ts";
import { isFrame, type Frame } from "../../chain/trace/frame.ts";
import { isView } from "../../chain/values/abi.ts";
import { ALICE } from "../../chain/values/addresses.ts";
import type { WrittenValue } from "../../chain/values/stand-ins.ts";
import { isList } from "../../chain/values/value.ts";
import { leavesOf } from "../solidity/values.ts";
import { recordRun, type RecordedStep } from "./record-run.ts";
import { inputsOf } from "./step-parts.ts";

/** Whatever in a step could be the name of an attachment. */
const NAMES = /[\p{L}\p{N}_$-]+/gu;

export interface DeploySteps {
  readonly steps: readonly RecordedStep[];
  /** One that fails in the script, where there is one sender and no waiting. */
  readonly failing?: RecordedStep;
  /** Deployments that call a contract to which the script leaves out an earlier transaction. */
  readonly doubtful?: readonly RecordedStep[];
}

/**
 * The deployments, with the steps whose results or contracts they name. If that is not enough for
 * them to succeed, also every transaction before the last of them.
 */
export async function deploySteps<State>(
  engine: Engine<State>,
  all: readonly RecordedStep[],
): Promise<DeploySteps> {
  const deployments = all.filter(({ report }) => report.deployed);
  const few = withNeeds(deployments, all);
  const failing = await firstFailure(engine, few);
  const transactions = all
    .slice(0, deployments.at(-1)?.number)
    .filter(({ transaction, report }) => transaction && !isView(transaction.entry) && report.ok);
  if (!failing) {
    const leftOut = transactions.filter((each) => !few.includes(each));
    return { steps: few, doubtful: deployments.filter((each) => followsAnyOf(each, leftOut)) };
  }
  const many = withNeeds(transactions, all);
  return (await firstFailure(engine, many)) ? { steps: few, failing } : { steps: many };
}

function followsAnyOf({ number, frame }: RecordedStep, others: readonly RecordedStep[]): boolean {
  const reached = (from: Frame): string[] => [
    from.address,
    ...from.children.filter(isFrame).flatMap(reached),
  ];
  const called = new Set(frame && reached(frame));
  return others.some(
    (other) =>
      other.number < number && other.frame && reached(other.frame).some((each) => called.has(each)),
  );
}

function withNeeds(wanted: readonly RecordedStep[], all: readonly RecordedStep[]): RecordedStep[] {
  const makers = new Map<string, RecordedStep>(
    all.flatMap((step) => step.children.map(({ address }) => [address, step] as const)),
  );
  const attachments = all.filter(({ report }) => report.attached);
  const needed = new Set(wanted);
  // The loop also reaches the steps that it adds.
  for (const recorded of needed) {
    const words = new Set(JSON.stringify(recorded.step).toLowerCase().match(NAMES));
    const attached = attachments.filter(({ report }) =>
      words.has(report.attached?.name.toLowerCase() ?? ""),
    );
    const givers = leavesOf(inputsOf(recorded)).flatMap((leaf) => {
      if (typeof leaf === "string") return makers.get(leaf) ?? [];
      const kept = recorded.names.kept.get(referenceIn(leaf) ?? "");
      return (kept && all[kept.step - 1]) ?? [];
    });
    for (const each of [...attached, ...givers])
      if (each.number < recorded.number) needed.add(each);
  }
  return all.filter((step) => needed.has(step));
}

function referenceIn(value: WrittenValue): string | undefined {
  if (typeof value !== "object" || isList(value)) return undefined;
  return value.kind === "reference" ? value.name : referenceIn(value.digest);
}

async function firstFailure<State>(
  engine: Engine<State>,
  steps: readonly RecordedStep[],
): Promise<RecordedStep | undefined> {
  const fromOne = steps.map(({ step, transaction }) =>
    transaction ? { ...step, from: ALICE.name, gas: undefined, expect: undefined } : step,
  );
  return steps[(await recordRun(engine, fromOne)).findIndex(({ report }) => !report.ok)];
}
