import type { Hex } from "viem";
import { endsOutOfGas, lastingFrames, type Frame } from "../trace/frame.ts";
import {
  Chain,
  type ChainOptions,
  type RawTransaction,
  type Receipt,
  type StateRoot,
} from "./chain.ts";
import { originOfFailure } from "./deciding-test.ts";
import type { BuildKind } from "./directory.ts";
import { Readings } from "./readings.ts";

export interface LockstepState {
  readonly plain: StateRoot;
  readonly traced: StateRoot;
  /** The traced chain lacks a transaction that the plain one kept. */
  readonly drifted: boolean;
}

export interface LockstepReceipt {
  readonly state: LockstepState;
  readonly plain: Receipt;
  /** Absent when there is nothing to trace. */
  readonly traced?: Receipt;
  /** Whether the two builds did the same. */
  readonly agree: boolean;
}

/** Unoptimised code with probes needs far more gas than the plain build, but not without end. */
const TRACED_GAS_FACTOR = 20;
const TRACED_GAS_MARGIN = 50_000_000;

/** Runs each transaction on the plain build for its result and gas, and on the traced one for its flows. */
export class Lockstep {
  private constructor(
    readonly plain: Chain,
    readonly traced: Chain | undefined,
  ) {}

  static async create(options: ChainOptions & { readonly tracing: boolean }): Promise<Lockstep> {
    const plain = await Chain.create(options);
    return new Lockstep(plain, options.tracing ? await Chain.create(options) : undefined);
  }

  get genesis(): LockstepState {
    return { plain: this.plain.genesis, traced: this.plain.genesis, drifted: false };
  }

  /** `isShared` says whether a frame's code is the same in both builds. */
  async send(
    before: LockstepState,
    transaction: Omit<RawTransaction, "data">,
    data: Readonly<Record<BuildKind, Hex>>,
    isShared: (root: Frame) => (frame: Frame) => boolean,
  ): Promise<LockstepReceipt> {
    const plain = await this.plain.send(before.plain, { ...transaction, data: data.plain });
    if (!this.traced) return { state: { ...before, plain: plain.root }, plain, agree: true };

    const failed = plain.frame.halt !== undefined;
    // What ran out of gas may be an endless loop, and more gas would only make it longer.
    const gasLimit = endsOutOfGas(plain.frame)
      ? transaction.gasLimit
      : plain.gas * TRACED_GAS_FACTOR + TRACED_GAS_MARGIN;
    const traced = await this.traced.send(
      before.traced,
      { ...transaction, data: data.traced, gasLimit },
      new Readings(plain.frame, isShared(plain.frame)),
    );
    const ranOutOfGas = failed && originOfFailure(plain.frame).halt === "out of gas";
    const agree = !ranOutOfGas && effectsOf(plain) === effectsOf(traced);
    const state = {
      plain: plain.root,
      traced: agree ? traced.root : await this.traced.skipNonce(before.traced, transaction.from),
      drifted: before.drifted || (!agree && !failed),
    };
    return { state, plain, traced, agree };
  }
}

/** The code of a creation, and what a `try` passes to its own contract, differ between the builds by design. */
function effectsOf({ frame, logs }: Receipt): string {
  if (frame.halt) return frame.halt;
  const calls = lastingFrames(frame)
    .filter(({ isStatic, caller, address }) => !isStatic && caller !== address)
    .map(({ kind, address, value, input }) => [address, `${value}`, kind === "call" && input]);
  return JSON.stringify([frame.kind === "call" && frame.output, logs, calls]);
}
