import type { Hex } from "viem";
import { precompileName } from "../ethereum.ts";
import { printEther } from "../../text/ether.ts";
import { CONSOLE_ADDRESS } from "../packages/console-library.ts";
import { sendTitle } from "../scenario/titles.ts";
import { constructorOf, functionsOf, type AbiEntry, type AbiValue } from "../values/abi.ts";
import { printCall, printValue, toValue } from "../values/print-value.ts";
import { asOneValue } from "../values/returned.ts";
import { decodeValues, selectorOf } from "./abi-coding.ts";
import { callsOf, codeAddressOf, type Frame } from "./frame.ts";
import type { CallReport } from "./report-types.ts";
import type { TraceContext } from "./trace-context.ts";

/** A loop can make a great many. */
export const MOST_CALLS_SHOWN = 2000;

const SELECTOR_LENGTH = "0x12345678".length;

/** The calls that a transaction's own call made. */
export function callTree(
  root: Frame,
  context: TraceContext,
): { calls: CallReport[]; omittedCalls?: number } {
  let count = 0;
  const below = (frame: Frame, isUndone: boolean): CallReport[] =>
    callsOf(frame).flatMap((child) => {
      const undone = isUndone || child.halt !== undefined;
      if (child.address === CONSOLE_ADDRESS) return [];
      if (context.isMachinery(child)) return below(child, undone);
      if (++count > MOST_CALLS_SHOWN) return below(child, undone);
      const from = context.nameOf(frame.address);
      return [{ from, ...describeCall(child, context), undone, calls: below(child, undone) }];
    });
  const calls = below(root, root.halt !== undefined);
  return { calls, ...(count > MOST_CALLS_SHOWN && { omittedCalls: count - MOST_CALLS_SHOWN }) };
}

function describeCall(
  frame: Frame,
  context: TraceContext,
): Omit<CallReport, "from" | "undone" | "calls"> {
  const { delegate, value, halt, gas } = frame;
  const { book } = context;
  const to = context.nameOf(codeAddressOf(frame));
  const { name, entry, args, title } = calleeOf(frame, to, context);
  const inputs = entry?.inputs ?? [];
  const results = !halt && entry?.outputs && decodeValues(entry.outputs, frame.output);
  const returned = results && entry ? asOneValue(results, entry) : undefined;
  return {
    to,
    ...(name !== undefined && { function: name }),
    args: (args ?? []).flatMap((arg, index) =>
      inputs[index] ? [toValue(arg, inputs[index], book)] : [],
    ),
    title,
    ...(value > 0n && !delegate && { value: printEther(value) }),
    ...(delegate && { isDelegated: true }),
    ok: !halt,
    ...(returned && { returnsText: printValue(returned.value, returned.type, book) }),
    ...(halt && failureOf(frame, context)),
    ...(gas !== undefined && { gas }),
  };
}

function failureOf(
  frame: Frame,
  context: TraceContext,
): Pick<CallReport, "message" | "failedHere" | "failedAt"> {
  const { message, failedAt } = context.explain(frame);
  if (context.originOf(frame) !== frame) return { message };
  return { message, failedHere: true, ...(failedAt && { failedAt }) };
}

interface Callee {
  readonly name?: string;
  readonly entry?: AbiEntry;
  readonly args?: readonly AbiValue[];
  readonly title: string;
}

function calleeOf(frame: Frame, to: string, context: TraceContext): Callee {
  const address = codeAddressOf(frame);
  const contract = context.contractAt(address);
  const decoded = (head: string, entry: AbiEntry | undefined, data: Hex): Callee => {
    const args = entry && decodeValues(entry.inputs ?? [], data);
    const title = args ? printCall(head, args, entry.inputs ?? [], context.book) : `${head}(…)`;
    return { entry, args, title };
  };
  if (frame.kind === "create") {
    const entry = contract && constructorOf(contract.abi);
    const head = `new ${contract?.name ?? "contract"}`;
    return { name: "constructor", ...decoded(head, entry, context.argumentsOf(frame)) };
  }
  const precompile = precompileName(address);
  if (precompile && frame.input !== "0x") return { name: precompile, title: `${precompile}(…)` };

  const abi = contract?.abi ?? [];
  const has = (type: AbiEntry["type"]): boolean => abi.some((entry) => entry.type === type);
  const selector = frame.input.slice(0, SELECTOR_LENGTH);
  const entry =
    functionsOf(abi).find((each) => selectorOf(each) === selector) ?? context.functionFor(selector);
  if (entry) {
    const args: Hex = `0x${frame.input.slice(SELECTOR_LENGTH)}`;
    return { name: entry.name, ...decoded(`${to}.${entry.name}`, entry, args) };
  }
  const isPlain = frame.input === "0x";
  if (isPlain && has("receive")) return { name: "receive", title: `${to}.receive()` };
  const title = sendTitle({ send: to, data: frame.input });
  if (has("fallback")) return { name: "fallback", title: isPlain ? `${to}.fallback()` : title };
  return { name: isPlain ? undefined : selector, title };
}
