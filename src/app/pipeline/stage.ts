import { errorMessage } from "../../text/error-message.ts";
import { newestOnly } from "../../workers/newest-only.ts";
import { WorkerCrashed } from "../../workers/worker-client.ts";
import { usePipeline, type Stage } from "./pipeline-store.ts";

/** Work that takes more milliseconds than this is shown, and can be stopped. */
export const LONG = 1000;

/** Gives the way to ask for `job`. A worker's first crash is mended without a word. */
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
