import { evaluate } from "../../chain/session/kept-results.ts";
import { withArguments } from "../../chain/trace/abi-coding.ts";
import { isList, type Input } from "../../chain/values/value.ts";
import { callStatement, weiLiteral } from "../solidity/literals.ts";
import { isCompound } from "../solidity/types.ts";
import type { Values } from "../solidity/values.ts";
import type { RecordedStep } from "./record-run.ts";
import { resultOf } from "./step-parts.ts";
import { failStatement } from "./test-context.ts";

export function expectResult(expected: Input, recorded: RecordedStep, values: Values): string[] {
  const { step, names, transaction } = recorded;
  const result = resultOf(recorded, values);
  if (!result) return failStatement(`expected ${JSON.stringify(expected)}, but it returns nothing`);
  const { type, expression } = result;
  const read = evaluate(expected, type, names);
  if (!read.ok) return failStatement(`the expected result cannot be read: ${read.message}`);
  const { written, value } = read.value;
  if ("balance" in step && typeof written === "bigint")
    return callStatement("assertEq", [expression, weiLiteral(written)]);
  if (!isCompound(type))
    return callStatement("assertEq", [expression, values.expression(written, type, names)]);

  const types = transaction?.entry.outputs ?? [];
  const isExact = hasExactEncoding(recorded);
  if (isExact && types.length > 1 && isList(written) && isList(value)) {
    const several = values.encoded({ types, written, values: value }, names);
    return callStatement("assertEq", ["result", several]);
  }
  return callStatement("assertEq", [
    isExact ? expression : `abi.encode(abi.decode(${expression}, (${values.types.nameOf(type)})))`,
    values.encoded({ types: [type], written: [written], values: [value] }, names),
  ]);
}

/** Through another ABI, an answer may hold more than is read from it. */
function hasExactEncoding({ transaction, frame, returned }: RecordedStep): boolean {
  if (!transaction || !frame || returned.length === 0) return true;
  const inputs = transaction.entry.outputs;
  return withArguments("0x", { type: "function", inputs }, returned) === frame.output;
}
