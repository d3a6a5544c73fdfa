import type { Hex } from "viem";
import { Chain, type RawTransaction, type Receipt, type StateRoot } from "./chain.ts";
import type { BuildKind } from "./directory.ts";
import { endsOutOfGas, type Frame, originOfFailure } from "./frame.ts";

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
    private readonly plain: Chain,
    private readonly traced: Chain | undefined,
  ) {}

  static async create({ tracing }: { tracing: boolean }): Promise<Lockstep> {
    return new Lockstep(await Chain.create(), tracing ? await Chain.create() : undefined);
  }

  get genesis(): LockstepState {
    return { plain: this.plain.genesis, traced: this.plain.genesis, drifted: false };
  }

  balanceOf(state: LockstepState, address: Hex): Promise<bigint> {
    return this.plain.balanceOf(state.plain, address);
  }

  /** Runs a call on the traced chain alone, and keeps nothing of it. */
  async ask(state: LockstepState, transaction: RawTransaction): Promise<Frame | undefined> {
    return (await this.traced?.send(state.traced, transaction))?.frame;
  }

  async send(
    before: LockstepState,
    transaction: Omit<RawTransaction, "data">,
    data: Readonly<Record<BuildKind, Hex>>,
  ): Promise<LockstepReceipt> {
    const plain = await this.plain.send(before.plain, { ...transaction, data: data.plain });
    if (!this.traced) return { state: { ...before, plain: plain.root }, plain, agree: true };

    const failed = plain.frame.halt !== undefined;
    // What ran out of gas may be an endless loop, and more gas would only make it longer.
    const gasLimit = endsOutOfGas(plain.frame)
      ? transaction.gasLimit
      : plain.gas * TRACED_GAS_FACTOR + TRACED_GAS_MARGIN;
    const traced = await this.traced.send(before.traced, {
      ...transaction,
      data: data.traced,
      gasLimit,
    });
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

/** A creation gives back its code, which differs between the builds by design. */
function effectsOf({ frame, logs }: Receipt): string {
  if (frame.halt) return frame.halt;
  return JSON.stringify([frame.kind === "call" && frame.output, logs]);
}
