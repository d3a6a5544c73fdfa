// What the test and the deploy script write alike of a step.
import { keptName } from "../../chain/scenario/kept-names.ts";
import type { Step } from "../../chain/scenario/scenario.ts";
import { evaluate } from "../../chain/session/kept-results.ts";
import type { Resolved } from "../../chain/session/resolve-step.ts";
import { lastingFrames } from "../../chain/trace/frame.ts";
import type { AbiParameter } from "../../chain/values/abi.ts";
import { UINT256 } from "../../chain/values/parse-value.ts";
import { resultTypeOf } from "../../chain/values/returned.ts";
import type { WrittenValue } from "../../chain/values/stand-ins.ts";
import type { Input } from "../../chain/values/value.ts";
import { callStatement, weiLiteral } from "../solidity/literals.ts";
import { isCompound, isDynamic } from "../solidity/types.ts";
import type { Values } from "../solidity/values.ts";
import type { RecordedStep } from "./record-run.ts";

const ADDRESS: AbiParameter = { type: "address" };
const BYTES: AbiParameter = { type: "bytes" };

/** A step's result. The expression of a list or a record is its encoding. */
export interface StepValue {
  readonly type: AbiParameter;
  readonly expression: string;
}

function writtenAs(input: Input, type: AbiParameter, { names }: RecordedStep): WrittenValue {
  const read = evaluate(input, type, names);
  if (!read.ok) throw new Error(read.message);
  return read.value.written;
}

function addressIn(step: Step): string | undefined {
  if ("send" in step) return step.send;
  if ("attach" in step) return step.at;
  return "balance" in step ? step.balance : undefined;
}

/** All the values that a step is given. */
export function inputsOf(recorded: RecordedStep): WrittenValue[] {
  const { step, transaction } = recorded;
  const address = addressIn(step);
  return [
    ...(transaction?.written ?? []),
    ...(transaction?.kind === "call" ? [transaction.target.address] : []),
    ...(address === undefined ? [] : [writtenAs(address, ADDRESS, recorded)]),
    ...("value" in step ? [writtenAs(step.value ?? 0, UINT256, recorded)] : []),
    ...("data" in step ? [writtenAs(step.data ?? "0x", BYTES, recorded)] : []),
  ];
}

/** The address that a step calls, pays, attaches to or asks about. */
export function targetOf(recorded: RecordedStep, values: Values): string {
  const { step, transaction, names } = recorded;
  if (transaction?.kind === "call") return values.target(transaction.target);
  return values.expression(writtenAs(addressIn(step) ?? "", ADDRESS, recorded), ADDRESS, names);
}

/** Its calldata, or the arguments of its constructor. */
export function dataOf(recorded: RecordedStep, transaction: Resolved, values: Values): string {
  const { step, names } = recorded;
  if ("send" in step)
    return values.expression(writtenAs(step.data ?? "0x", BYTES, recorded), BYTES, names);
  const { entry, written } = transaction;
  const args = { types: entry.inputs ?? [], written, values: transaction.args };
  return transaction.kind === "deploy"
    ? values.encoded(args, names)
    : values.withSignature(entry, args, names);
}

/** Nothing if it sends no ether. */
export function amountOf(recorded: RecordedStep, values: Values): string | undefined {
  const { step, names } = recorded;
  const amount = "value" in step ? writtenAs(step.value ?? 0, UINT256, recorded) : 0n;
  if (amount === 0n) return undefined;
  return typeof amount === "bigint"
    ? weiLiteral(amount)
    : values.expression(amount, UINT256, names);
}

/** Makes the step's transaction. If it deploys a contract, that gets its variable. */
export function transactionStatements(
  { report: { deployed }, children }: RecordedStep,
  verb: string,
  args: readonly string[],
  values: Values,
): string[] {
  const head = deployed ? `${values.declareAddress(deployed)} = ${verb}` : verb;
  return [...(children.length > 0 ? ["watchCreations();"] : []), ...callStatement(head, args)];
}

/** Names the contracts that others deployed in it. Their addresses may differ from ours, but not their order. */
export function childStatements({ frame, children }: RecordedStep, values: Values): string[] {
  if (!frame || children.length === 0) return [];
  const created = lastingFrames(frame).filter(({ kind }) => kind === "create");
  return [
    "created = creations();",
    ...children.map((child) => {
      const position = created.findIndex(({ address }) => address === child.address);
      return `${values.declareAddress(child)} = created[${position}];`;
    }),
  ];
}

export function attachStatements(recorded: RecordedStep, values: Values): string[] {
  const { attached } = recorded.report;
  if (!attached) return [];
  const target = targetOf(recorded, values);
  return [`${values.declareAddress(attached)} = ${target};`];
}

export function resultOf(recorded: RecordedStep, values: Values): StepValue | undefined {
  const { step, transaction } = recorded;
  if ("balance" in step)
    return { type: UINT256, expression: `${targetOf(recorded, values)}.balance` };
  const type = transaction && resultTypeOf(transaction.entry);
  if (!type) return undefined;
  if (transaction.kind === "send") return { type, expression: "result" };
  if (!isCompound(type))
    return { type, expression: `abi.decode(result, (${values.types.nameOf(type)}))` };
  // Several results are encoded as the fields of a record are, but without its offset.
  const lacksOffset = transaction.entry.outputs?.length !== 1 && isDynamic(type);
  return { type, expression: lacksOffset ? "bytes.concat(abi.encode(32), result)" : "result" };
}

export function keepStatements(recorded: RecordedStep, values: Values): string[] {
  const name = keptName(recorded.step);
  if (name === undefined || recorded.report.kept === undefined) return [];
  const result = resultOf(recorded, values);
  return result ? [`${values.declareKept(name, result.type)} = ${result.expression};`] : [];
}
