import { errorMessage } from "../../../text/error-message.ts";
import { newestOnly } from "../../../workers/newest-only.ts";
import { WorkerCrashed } from "../../../workers/worker-client.ts";
import { usePipeline, type Stage } from "./pipeline-store.ts";

/** Work that takes more milliseconds than this is shown, and can be stopped. */
export const LONG = 1000;

/** Returns a function that schedules `job`. After a worker's first crash it is retried silently. */
export function stage(name: Stage, job: () => Promise<void>): () => void {
  return newestOnly(async () => {
    try {
      await job().catch((error: unknown) => {
        if (error instanceof WorkerCrashed) return job();
        throw error;
      });
      if (usePipeline.getState().fault?.stage === name) usePipeline.setState({ fault: undefined });
    } catch (error) {
      usePipeline.setState({ fault: { stage: name, message: errorMessage(error) } });
    }
  });
}
