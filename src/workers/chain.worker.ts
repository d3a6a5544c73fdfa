import { expose } from "comlink";
import type {
  ChainState,
  CompiledWorkspace,
  ContractState,
  RunReport,
  Session,
  Step,
} from "../chain/index.ts";
import { createSession } from "../chain/evm/evm-engine.ts";

export interface Replay {
  readonly report: RunReport;
  /** After the last step. */
  readonly chain: ChainState;
  /** Names this replay, to ask about its states by. */
  readonly id: number;
}

/** The chain between two steps, with what its contracts hold. */
export interface Snapshot extends ChainState {
  readonly contracts: readonly ContractState[];
}

let current: { readonly number: number; readonly session: Session } | undefined;

let lastReplay: number | undefined;

const api = {
  /** `workspace` may be left out if this worker already has the one with that number. */
  async replay(
    number: number,
    steps: readonly Step[],
    workspace?: CompiledWorkspace,
  ): Promise<Replay> {
    // A counter would start again in a new worker.
    const id = Math.random();
    lastReplay = id;
    if (workspace) current = { number, session: await createSession(workspace) };
    if (current?.number !== number) throw new Error("The chain does not have the compiled code.");
    const { session } = current;
    return { report: await session.run(steps), chain: await session.stateAfter(steps.length), id };
  },

  async runOnce(workspace: CompiledWorkspace, steps: readonly Step[]): Promise<RunReport> {
    return (await createSession(workspace)).run(steps);
  },

  /** The chain after each count of steps, unless another replay has begun or this worker is new. */
  async snapshots(
    replay: number,
    counts: readonly number[],
  ): Promise<Snapshot[] | "overtaken" | "lost"> {
    if (!current) return "lost";
    if (replay !== lastReplay) return "overtaken";
    const { session } = current;
    return Promise.all(
      counts.map(async (count) => {
        const [chain, contracts] = await Promise.all([
          session.stateAfter(count),
          session.contractsAfter(count),
        ]);
        return { ...chain, contracts };
      }),
    );
  },
};

export type ChainApi = typeof api;

expose(api);
