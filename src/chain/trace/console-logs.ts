import type { Hex } from "viem";
import { CONSOLE_ADDRESS, CONSOLE_CALLS } from "../packages/console-library.ts";
import type { AbiEntry, AbiValue } from "../values/abi.ts";
import { decodeArguments, selectorOf } from "./abi-coding.ts";
import { allFrames, type Frame } from "./frame.ts";
import type { TraceContext } from "./trace-context.ts";

let bySelector: ReadonlyMap<string, AbiEntry> | undefined;

function entryFor(data: Hex): AbiEntry | undefined {
  bySelector ??= new Map(
    CONSOLE_CALLS.map((types) => {
      const entry: AbiEntry = {
        type: "function",
        name: "log",
        inputs: types.map((type) => ({ type })),
      };
      return [selectorOf(entry), entry];
    }),
  );
  return bySelector.get(data.slice(0, "0x12345678".length));
}

/** The lines of Solidity's `console.log`, also from calls that failed. */
export function consoleLogs(root: Frame, context: TraceContext): string[] {
  return allFrames(root)
    .filter(({ address }) => address === CONSOLE_ADDRESS)
    .map(({ input }) => {
      const entry = entryFor(input);
      const args = entry && decodeArguments(entry, input);
      if (!args) return input;
      const isAddressAt = (index: number): boolean => entry.inputs?.[index]?.type === "address";
      const words = args.map((arg, index) =>
        isAddressAt(index) && typeof arg === "string" ? context.nameOf(arg) : arg,
      );
      return entry.inputs?.[0]?.type === "string" ? formatted(words) : words.join(" ");
    });
}

/** A first string takes the later values in place of its `%s`, `%d` and the like. The rest follow it. */
function formatted([format, ...rest]: readonly AbiValue[]): string {
  const filled = String(format).replace(/%[sdiox%]/g, (mark) => {
    if (mark === "%%") return "%";
    const value = rest.shift();
    if (value === undefined) return mark;
    return mark === "%x" && typeof value === "bigint" ? `0x${value.toString(16)}` : String(value);
  });
  return [filled, ...rest].join(" ");
}
