// What one transaction did, as a tree of calls. Both engines make one. Addresses are in lower case.
import type { Hex } from "viem";

/** One call or creation, with all that happened inside it, in order. */
export interface Frame {
  /** The interpreter has a `block` where the EVM has the call of a `try` to its own contract. */
  readonly kind: "call" | "create" | "block";
  readonly caller: Hex;
  readonly value: bigint;
  /** Calldata, or creation code with its arguments. */
  readonly input: Hex;
  readonly children: Happening[];
  /** Whose storage and ether it uses. */
  address: Hex;
  /** After `delegatecall`, whose code it runs. Its caller and value are then those of the frame around it. */
  readonly delegate?: Hex;
  readonly isStatic?: boolean;
  /** What it returned, or reverted with. */
  output: Hex;
  /** The EVM's word for why it failed, such as `revert` or `out of gas`. */
  halt?: string;
  /** On the EVM: what it was given and used, and where its caller's code made it. */
  readonly gasLimit?: number;
  gas?: number;
  readonly at?: Position;
  readonly run?: CodeRun;
}

export type Happening = Frame | Probe | Log | Payout;

export interface Probe {
  readonly kind: "probe";
  readonly address: Hex;
  readonly data: Hex;
}

export interface Log {
  readonly kind: "log";
  readonly address: Hex;
  readonly topics: readonly Hex[];
  readonly data: Hex;
  readonly at?: Position;
}

/** The ether that `selfdestruct` sends, which runs no code. */
export interface Payout {
  readonly kind: "payout";
  readonly to: Hex;
  readonly value: bigint;
  readonly at?: Position;
}

/** A moment in a `CodeRun`: the instruction, and how long `jumps` was by then. */
export interface Position {
  readonly pc: number;
  readonly jumps: number;
}

/** What a frame's bytecode did on the EVM. */
export interface CodeRun {
  code: Uint8Array;
  /** Two numbers for each JUMP and JUMPI: its own pc, and the next. They tell every instruction that ran. */
  readonly jumps: number[];
  /** The pc of the last instruction. */
  end: number;
  /** Something that went wrong since its last call, and that starts no frame. */
  silentFailure?: SilentFailure;
  /** What it learned that another build of the program would tell it otherwise. */
  readonly readings: { readonly pc: number; readonly value: bigint }[];
  /** What it hashed, and the slots that it wrote. A mapping's keys can be told only from these. */
  readonly hashed: Uint8Array[];
  readonly written: bigint[];
}

export type SilentFailure = { readonly at: Position } & (
  | { readonly kind: "noCode"; readonly address: Hex }
  | { readonly kind: "tooLittleEther"; readonly wanted: bigint; readonly held: bigint }
);

export function isFrame(happening: Happening): happening is Frame {
  return "children" in happening;
}

export function callsOf(frame: Frame): Frame[] {
  return frame.children.filter(isFrame);
}

/** The frame and all below it, in the order in which they started. */
export function allFrames(frame: Frame): Frame[] {
  return [frame, ...callsOf(frame).flatMap(allFrames)];
}

/** The same without the frames that were undone. */
export function lastingFrames(frame: Frame): Frame[] {
  return frame.halt ? [] : [frame, ...callsOf(frame).flatMap(lastingFrames)];
}

/** The logs that were not undone, in order. */
export function lastingLogs(frame: Frame): Log[] {
  if (frame.halt) return [];
  return frame.children.flatMap((child) => {
    if (isFrame(child)) return lastingLogs(child);
    return child.kind === "log" ? [child] : [];
  });
}

export function codeAddressOf({ address, delegate = address }: Frame): Hex {
  return delegate;
}

/** Whether it failed for lack of gas, or right after a call that did. */
export function endsOutOfGas(frame: Frame): boolean {
  if (frame.halt !== "revert") return frame.halt === "out of gas";
  const last = callsOf(frame).at(-1);
  return last !== undefined && endsOutOfGas(last);
}
