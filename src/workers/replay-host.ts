import type { ChainState, ContractState, RunReport, Session, Step } from "../chain/index.ts";
import type { PlaceState } from "../psamathe/report/state.ts";

export interface Replay {
  readonly report: RunReport;
  /** After the last step that ran. */
  readonly chain: ChainState;
  /** Names this replay, to ask about its states by. */
  readonly id: number;
}

/** The chain between two steps, with what its contracts hold. */
export interface Snapshot extends ChainState {
  readonly contracts: readonly ContractState[];
  /** Empty unless they were asked for. */
  readonly views: readonly PlaceState[];
}

export type SnapshotAnswer = Snapshot[] | "overtaken" | "lost";

/** Runs a worker's replays, on either engine, and answers for the states of the last one. */
export class ReplayHost {
  private last: { readonly id: number; readonly session: Session } | undefined;

  async replay(session: Session, steps: readonly Step[]): Promise<Replay> {
    // A counter would start again in a new worker.
    const id = Math.random();
    this.last = { id, session };
    const report = await session.run(steps);
    return { report, chain: await session.stateAfter(report.steps.length), id };
  }

  /** The chain after each count of steps, unless another replay has begun or this worker is new. */
  async snapshots(
    id: number,
    counts: readonly number[],
    withViews: boolean,
  ): Promise<SnapshotAnswer> {
    if (!this.last) return "lost";
    if (id !== this.last.id) return "overtaken";
    const { session } = this.last;
    return Promise.all(
      counts.map(async (count) => {
        const [chain, contracts, views] = await Promise.all([
          session.stateAfter(count),
          session.contractsAfter(count),
          withViews ? session.viewsAfter(count) : [],
        ]);
        return { ...chain, contracts, views };
      }),
    );
  }
}
