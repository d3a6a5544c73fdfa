import { useEffect, useState } from "react";
import { chainWorker, previewWorker, TIMEOUT } from "../../../workers/clients.ts";
import type { Snapshot } from "../../../workers/replay-host.ts";
import { identityOf } from "../../model/steps/step-identity.ts";
import type { EngineName, Run } from "./pipeline-store.ts";

export interface Snapshots {
  readonly before: Snapshot;
  readonly after: Snapshot;
}

export interface Answer {
  /** `lost` if the worker that ran the steps is gone. */
  readonly snapshots?: Snapshots | "lost";
  /** Until the answer for this step is there, the one for the last step stands in for it. */
  readonly isCurrent: boolean;
}

/** The chain around the step at `index`, asked of a worker only while something shows it. */
export function useSnapshots(run: Run, index: number): Answer {
  const engine = engineAt(run, index);
  const id = engine && run.replays[engine]?.id;
  const step = run.steps[index];
  const identity = step && identityOf(step);
  const isWait = step !== undefined && "wait" in step;
  const [answer, setAnswer] = useState<Pick<Answer, "snapshots"> & { identity?: number }>({});

  useEffect(() => {
    if (id === undefined) return undefined;
    let isWanted = true;
    const ask = async (): Promise<void> => {
      const counts = [index, index + 1];
      const asked =
        engine === "evm"
          ? chainWorker.call(async (api) => api.snapshots(id, counts, isWait), TIMEOUT.chain)
          : previewWorker.call(async (api) => api.snapshots(id, counts, isWait), TIMEOUT.language);
      const found = await asked.catch(() => "lost" as const);
      if (!isWanted || found === "overtaken") return;
      const [before, after] = found === "lost" ? [] : found;
      setAnswer({ identity, snapshots: before && after ? { before, after } : "lost" });
    };
    void ask();
    return () => {
      isWanted = false;
    };
  }, [engine, id, index, identity, isWait]);

  return { snapshots: answer.snapshots, isCurrent: answer.identity === identity };
}

/** The engine that the step's report came from, if it still has the states. */
function engineAt(
  { confirmed, fresh, isOnEvm, replays }: Run,
  index: number,
): EngineName | undefined {
  if (isOnEvm && index < confirmed) return "evm";
  if (index < fresh) return "preview";
  return index < (replays.evm?.length ?? 0) ? "evm" : undefined;
}
