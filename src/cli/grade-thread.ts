import { Worker } from "node:worker_threads";
import { MAX_SECONDS, TOO_SLOW, type Grader } from "../exercise/grading/grade-answers.ts";
import type { Verdict } from "../exercise/verdict.ts";
import type { GradeRequest } from "./grade-worker.ts";
import { errorCode } from "./output.ts";

const MAX_MEGABYTES = 1024;
const TOO_LARGE = "It needs more than the limit of 1 GB of memory.";

/** An entry of the build (`vite.cli.config.ts`), in the same folder as this code. */
const SCRIPT = "grade-worker.js";

/** A thread with limits of time and memory, which is replaced when an answer has ended it. */
export class GradeThread {
  private worker: Worker | undefined;

  constructor(
    private readonly script = new URL(SCRIPT, import.meta.url),
    private readonly limits = { seconds: MAX_SECONDS, megabytes: MAX_MEGABYTES },
  ) {}

  readonly grade: Grader = async (exercise, handedIn) => {
    const resourceLimits = { maxOldGenerationSizeMb: this.limits.megabytes };
    const worker = (this.worker ??= new Worker(this.script, { resourceLimits }));
    let watchdog: NodeJS.Timeout | undefined;
    try {
      return await new Promise<Verdict>((resolve, reject) => {
        watchdog = setTimeout(() => reject(new Error(TOO_SLOW)), this.limits.seconds * 1000);
        worker.removeAllListeners("error").once("message", resolve);
        worker.on("error", (error) =>
          reject(errorCode(error) === "ERR_WORKER_OUT_OF_MEMORY" ? new Error(TOO_LARGE) : error),
        );
        worker.postMessage({ exercise, handedIn } satisfies GradeRequest);
      });
    } catch (error) {
      await this.end();
      throw error;
    } finally {
      clearTimeout(watchdog);
    }
  };

  async end(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    await worker?.terminate();
  }
}
