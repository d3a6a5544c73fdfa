import { useEffect, useState } from "react";
import type { Snapshot } from "../../../workers/chain.worker.ts";
import { chainWorker, TIMEOUT } from "../../../workers/clients.ts";
import type { Run } from "./pipeline-store.ts";

export interface Snapshots {
  readonly before: Snapshot;
  readonly after: Snapshot;
}

export interface Answer {
  /** `lost` if the worker that ran the steps is gone. */
  readonly snapshots?: Snapshots | "lost";
  /** Until the answer for this step is there, the last one stands in for it. */
  readonly isCurrent: boolean;
}

/** The chain around the step at `index`, asked of the worker only while something shows it. */
export function useSnapshots({ id }: Run, index: number): Answer {
  const question = `${id} ${index}`;
  const [answer, setAnswer] = useState<Pick<Answer, "snapshots"> & { question?: string }>({});
  useEffect(() => {
    let isWanted = true;
    const ask = async (): Promise<void> => {
      const found = await chainWorker
        .call(async (api) => api.snapshots(id, [index, index + 1]), TIMEOUT.chain)
        .catch(() => "lost" as const);
      if (!isWanted || found === "overtaken") return;
      const [before, after] = found === "lost" ? [] : found;
      setAnswer({ question, snapshots: before && after ? { before, after } : "lost" });
    };
    void ask();
    return () => {
      isWanted = false;
    };
  }, [id, index, question]);
  return { snapshots: answer.snapshots, isCurrent: answer.question === question };
}
