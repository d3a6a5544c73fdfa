import { useEffect, useState } from "react";
import { errorMessage } from "../../../text/error-message.ts";
import { Interruptible } from "../../../workers/interruptible.ts";
import { newestOnly } from "../../../workers/newest-only.ts";
import type { Workspace } from "../../../workspace/workspace.ts";
import { useWorkspace } from "../workspace/workspace-store.ts";
import { usePipeline } from "./pipeline-store.ts";

/** Milliseconds of quiet before the work is done again, and that overtaken work may go on for. */
const PAUSE = 300;
const GRACE = 2000;

export interface JobState<Result> {
  /** The last one, which stays while the next is made. */
  readonly result?: Result;
  /** Why the last attempt gave none. */
  readonly fault?: string;
}

export type WorkspaceJob<Result> = (workspace: Workspace, signal: AbortSignal) => Promise<Result>;

/** Does `work` again after each change of the workspace. Another `work` starts afresh. */
export function useWorkspaceJob<Result>(work: WorkspaceJob<Result>): JobState<Result> {
  const [state, setState] = useState<JobState<Result>>({});
  const attempt = usePipeline((pipeline) => pipeline.attempt);

  useEffect(() => {
    const running = new Interruptible(GRACE);
    let isWanted = true;
    let pause: ReturnType<typeof setTimeout> | undefined;
    const update = newestOnly(async () => {
      if (!isWanted) return;
      try {
        const result = await running.run((signal) => work(useWorkspace.getState(), signal));
        if (result !== undefined && isWanted) setState({ result });
      } catch (error) {
        if (isWanted) setState({ fault: errorMessage(error) });
      }
    });
    const stop = useWorkspace.subscribe((now, before) => {
      if (now.files === before.files && now.steps === before.steps) return;
      running.overtake();
      clearTimeout(pause);
      pause = setTimeout(update, PAUSE);
    });
    update();
    return () => {
      isWanted = false;
      stop();
      running.overtake();
      setState({});
    };
  }, [work, attempt]);
  return state;
}
