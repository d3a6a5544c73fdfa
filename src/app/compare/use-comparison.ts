import { useEffect, useState } from "react";
import { Interruptible } from "../../workers/interruptible.ts";
import { newestOnly } from "../../workers/newest-only.ts";
import { workerTrial } from "../../workers/trial.ts";
import { usePipeline } from "../pipeline/pipeline-store.ts";
import { messageOf } from "../pipeline/stage.ts";
import { useWorkspace } from "../workspace/workspace-store.ts";
import { compare, type Comparison } from "./comparison.ts";
import type { Pair } from "./pair.ts";

/** Milliseconds of quiet before both sides are run again, and that an overtaken run may go on for. */
const PAUSE = 300;
const GRACE = 1000;

export interface ComparisonState {
  /** The last one, which stays while the next is made. */
  readonly comparison?: Comparison;
  /** Why the last attempt gave none. */
  readonly fault?: string;
}

/** Compares the two files again after each change of the workspace. */
export function useComparison({ left, right }: Pair<string>): ComparisonState {
  const [state, setState] = useState<ComparisonState>({});
  const hasSolc = usePipeline(({ solc }) => solc.kind === "ready");
  const attempt = usePipeline((pipeline) => pipeline.attempt);

  useEffect(() => {
    if (!hasSolc) return undefined;
    const work = new Interruptible(GRACE);
    let isWanted = true;
    let pause: ReturnType<typeof setTimeout> | undefined;
    const update = newestOnly(async () => {
      if (!isWanted) return;
      const { files, steps } = useWorkspace.getState();
      try {
        const comparison = await work.run((signal) =>
          compare(files, { left, right }, steps, workerTrial(signal)),
        );
        if (comparison && isWanted) setState({ comparison });
      } catch (error) {
        if (isWanted) setState({ fault: messageOf(error) });
      }
    });
    const stop = useWorkspace.subscribe((now, before) => {
      if (now.files === before.files && now.steps === before.steps) return;
      work.overtake();
      clearTimeout(pause);
      pause = setTimeout(update, PAUSE);
    });
    update();
    return () => {
      isWanted = false;
      stop();
      work.stop();
      setState({});
    };
  }, [left, right, hasSolc, attempt]);
  return state;
}
