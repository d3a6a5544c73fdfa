import { expose } from "comlink";
import { createSession } from "../chain/evm/evm-engine.ts";
import type { CompiledWorkspace, RunReport, Session, Step } from "../chain/index.ts";
import { ReplayHost, type Replay, type SnapshotAnswer } from "./replay-host.ts";

let current: { readonly number: number; readonly session: Session } | undefined;

const host = new ReplayHost();

const api = {
  /** `workspace` may be left out if this worker already has the one with that number. */
  async replay(
    number: number,
    steps: readonly Step[],
    workspace?: CompiledWorkspace,
  ): Promise<Replay> {
    if (workspace) current = { number, session: await createSession(workspace) };
    if (current?.number !== number) throw new Error("The chain does not have the compiled code.");
    return host.replay(current.session, steps);
  },

  async runOnce(workspace: CompiledWorkspace, steps: readonly Step[]): Promise<RunReport> {
    return (await createSession(workspace)).run(steps);
  },

  snapshots: (...question: Parameters<ReplayHost["snapshots"]>): Promise<SnapshotAnswer> =>
    host.snapshots(...question),
};

export type ChainApi = typeof api;

expose(api);
