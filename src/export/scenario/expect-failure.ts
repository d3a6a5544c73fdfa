import { decodeArguments, selectorOf, withArguments } from "../../chain/trace/abi-coding.ts";
import { signatureOf, type AbiEntry } from "../../chain/values/abi.ts";
import type { Hex } from "viem";
import { callStatement, comment, hexLiteral, stringLiteral } from "../solidity/literals.ts";
import type { RecordedStep } from "./record-run.ts";
import { failStatement, type TestContext } from "./test-context.ts";

const REASON: AbiEntry = { type: "error", name: "Error", inputs: [{ type: "string" }] };
const PANIC: AbiEntry = { type: "error", name: "Panic", inputs: [{ type: "uint256" }] };

/**
 * Most messages are ours, made from an error that has no text. So where the message holds the
 * expected part, the test expects that error. Where it does not, the test expects a reason with
 * that part, which fails. The name of a declared error stands for that error, with any arguments.
 */
export function expectFailure(
  part: string | true,
  recorded: RecordedStep,
  context: TestContext,
): string[] {
  if (part === true || part === "") return ["expectFailure();"];
  const { report, frame } = recorded;
  const data = frame?.halt ? frame.output : "0x";
  const named = context.entries.find(
    (entry) =>
      entry.type === "error" &&
      entry.name === part &&
      data.startsWith(selectorOf(entry)) === report.asExpected,
  );
  if (named) return callStatement("expectError", [stringLiteral(signatureOf(named))]);
  const [reason] = decodeArguments(REASON, data) ?? [];
  const isInReason = typeof reason === "string" && reason.includes(part);
  if (isInReason && !report.asExpected)
    return failStatement(`expected its message to hold ${part}`);
  if (isInReason || !report.asExpected) return callStatement("expectReason", [stringLiteral(part)]);
  return [
    comment(report.message ?? ""),
    ...callStatement("expectFailure", [errorData(data, recorded, context)]),
  ];
}

function errorData(data: Hex, { names }: RecordedStep, { entries, values }: TestContext): string {
  for (const error of [REASON, PANIC, ...entries.filter(({ type }) => type === "error")]) {
    const args = decodeArguments(error, data);
    if (!args || withArguments(selectorOf(error), error, args) !== data) continue;
    const types = error.inputs ?? [];
    return values.withSignature(error, { types, written: args, values: args }, names);
  }
  return hexLiteral(data);
}
