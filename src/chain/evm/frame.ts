import type { Hex } from "viem";
import type { TraceEvent } from "../trace/events.ts";

/** One call or creation, with all that happened inside it. Addresses are in lower case. */
export interface Frame {
  readonly kind: "call" | "create";
  readonly caller: Hex;
  readonly value: bigint;
  /** Calldata, or creation code with its arguments. */
  readonly input: Hex;
  readonly children: (Frame | Probe)[];
  address: Hex;
  /** What it returned, or reverted with. */
  output: Hex;
  /** The EVM's word for why it failed, such as `revert` or `out of gas`. */
  halt?: string;
  /** Something that went wrong since its last call, and that leaves no revert data. */
  silentFailure?: SilentFailure;
}

export interface Probe {
  readonly kind: "probe";
  readonly address: Hex;
  readonly data: Hex;
}

export type SilentFailure =
  | { readonly kind: "noCode"; readonly address: Hex }
  | { readonly kind: "tooLittleEther"; readonly wanted: bigint; readonly held: bigint };

export function callsOf(frame: Frame): Frame[] {
  return frame.children.filter((child) => child.kind !== "probe");
}

/** The frame and all below it, in the order in which they started. */
export function allFrames(frame: Frame): Frame[] {
  return [frame, ...callsOf(frame).flatMap(allFrames)];
}

/** The same without the frames that were undone. */
export function lastingFrames(frame: Frame): Frame[] {
  return frame.halt ? [] : [frame, ...callsOf(frame).flatMap(lastingFrames)];
}

/** The frame that first failed with what `frame` passed on. */
export function originOfFailure(frame: Frame): Frame {
  const last = callsOf(frame).at(-1);
  const passedOn = last?.halt && last.output === frame.output && !frame.silentFailure;
  return passedOn && frame.halt === "revert" ? originOfFailure(last) : frame;
}

/** Whether it failed for lack of gas, or right after a call that did. */
export function endsOutOfGas(frame: Frame): boolean {
  if (frame.halt !== "revert") return frame.halt === "out of gas";
  const last = callsOf(frame).at(-1);
  return last !== undefined && endsOutOfGas(last);
}

export function traceEvents(frame: Frame): TraceEvent[] {
  return [
    { kind: "enter" },
    ...frame.children.flatMap((child) => (child.kind === "probe" ? child : traceEvents(child))),
    {
      kind: "exit",
      reverted: frame.halt !== undefined,
      address: frame.address,
      data: frame.output,
    },
  ];
}
