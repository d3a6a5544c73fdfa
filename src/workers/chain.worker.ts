import { expose } from "comlink";
import type { ChainState, CompiledWorkspace, RunReport, Session, Step } from "../chain/index.ts";
import { createSession } from "../chain/evm/evm-engine.ts";

/** Messages are copies, so a number says whether a workspace is the one already on the chain. */
export interface NumberedWorkspace {
  readonly number: number;
  readonly workspace: CompiledWorkspace;
}

export interface Replay {
  readonly report: RunReport;
  /** After the last step. */
  readonly chain: ChainState;
}

let current: { readonly number: number; readonly session: Session } | undefined;

const api = {
  /** Each call brings all that it needs, so a new worker can take over from a lost one. */
  async replay({ number, workspace }: NumberedWorkspace, steps: readonly Step[]): Promise<Replay> {
    if (current?.number !== number) current = { number, session: await createSession(workspace) };
    const { session } = current;
    return { report: await session.run(steps), chain: await session.stateAfter(steps.length) };
  },
};

export type ChainApi = typeof api;

expose(api);
