// One step of a scenario, as statements of the test.
import { TRANSACTION_GAS_CAP } from "../../chain/ethereum.ts";
import { deploymentGasCap } from "../../chain/evm/evm-engine.ts";
import type { Expectation } from "../../chain/scenario/scenario.ts";
import { stepInWords } from "../../chain/scenario/step-words.ts";
import type { Resolved } from "../../chain/session/resolve-step.ts";
import { isView } from "../../chain/values/abi.ts";
import { printable } from "../../text/printable.ts";
import { listedSome } from "../../text/words.ts";
import { callStatement, stringLiteral } from "../solidity/literals.ts";
import { expectEvents } from "./expect-events.ts";
import { expectFailure } from "./expect-failure.ts";
import { expectResult } from "./expect-result.ts";
import type { RecordedStep } from "./record-run.ts";
import {
  amountOf,
  attachStatements,
  childStatements,
  dataOf,
  keepStatements,
  targetOf,
  transactionStatements,
} from "./step-parts.ts";
import { failStatement, type TestContext } from "./test-context.ts";

const LONGEST_TITLE = 300;

/** `2. bob: token.transfer(carol, 5)`, on one line. */
export function titleOf({ number, step }: RecordedStep): string {
  const words = step.name ? `${step.name} (${stepInWords(step)})` : stepInWords(step);
  const cut = words.length > LONGEST_TITLE ? `${words.slice(0, LONGEST_TITLE)}…` : words;
  return `${number}. ${printable(cut)}`;
}

export function testStep(recorded: RecordedStep, context: TestContext): string[] {
  const { number, report } = recorded;
  const start = callStatement("step", [stringLiteral(titleOf(recorded))]);
  if (report.misfit) {
    const message = `It is left out, since an earlier step failed: ${report.message}`;
    return [...start, ...context.remark(number, message), ...failStatement("it is left out")];
  }
  context.values.hasFrozen = false;
  const statements = statementsOf(recorded, context);
  return [
    ...start,
    ...remarksOn(recorded, context.values.hasFrozen).flatMap((message) =>
      context.remark(number, message),
    ),
    ...statements,
  ];
}

function statementsOf(recorded: RecordedStep, context: TestContext): string[] {
  const { step, transaction } = recorded;
  if ("wait" in step) return [`wait(${step.wait});`];
  if ("attach" in step) return attachStatements(recorded, context.values);
  return [
    ...(transaction ? transact(recorded, transaction, context) : []),
    ...expectations(step.expect ?? {}, recorded, context),
    ...keepStatements(recorded, context.values),
  ];
}

function transact(
  recorded: RecordedStep,
  transaction: Resolved,
  { values, sources }: TestContext,
): string[] {
  const { kind, from, entry, gas = Infinity } = transaction;
  const deployed = kind === "deploy" ? sources.locate(transaction.contract) : undefined;
  const limit = Math.min(gas, deployed ? deploymentGasCap(deployed.artifact) : TRANSACTION_GAS_CAP);
  const amount = amountOf(recorded, values);
  const args = [
    from.name,
    deployed ? stringLiteral(deployed.id) : targetOf(recorded, values),
    dataOf(recorded, transaction, values),
    ...(limit === TRANSACTION_GAS_CAP ? (amount ? [amount] : []) : [amount ?? "0", String(limit)]),
  ];
  return transactionStatements(recorded, isView(entry) ? "read" : kind, args, values);
}

function expectations(
  { fails = false, returns, events = [] }: Expectation,
  recorded: RecordedStep,
  context: TestContext,
): string[] {
  const children = childStatements(recorded, context.values);
  if (fails !== false) return [...expectFailure(fails, recorded, context), ...children];
  return [
    ...(recorded.transaction ? ["expectSuccess();"] : []),
    ...children,
    ...(returns === undefined ? [] : expectResult(returns, recorded, context.values)),
    ...expectEvents(events, recorded, context),
  ];
}

function remarksOn({ step, report }: RecordedStep, hasFrozen: boolean): string[] {
  const expected = ("expect" in step && step.expect?.broken) || [];
  const invariants = [...new Set([...expected, ...(report.broken ?? [])])];
  const why = [report.mismatch, report.message].filter(Boolean).join(" ");
  return [
    !report.asExpected &&
      `It does not do what it expects${"expect" in step && step.expect ? "" : ", which is to succeed"}. ${why || (report.brokenDetails?.[0]?.message ?? "")}`,
    invariants.length > 0 &&
      `Invariants leave no trace in the plain Solidity, so the test cannot tell whether ${listedSome(invariants)} ${invariants.length > 1 ? "are" : "is"} broken.`,
    hasFrozen &&
      "An address or a kept result stands here as the value that it had in Psamathe's run.",
  ].filter((message) => message !== false);
}
