import type { Step } from "../../../chain/index.ts";
import { Interruptible } from "../../../workers/interruptible.ts";
import type { NumberedWorkspace, Toolchain } from "../../../workers/toolchain.ts";
import { nextRun, sharedLength } from "./next-run.ts";
import { showLongWork, usePipeline, type FromFiles, type Run } from "./pipeline-store.ts";
import { LONG } from "./stage.ts";

export type Compiled = FromFiles & NumberedWorkspace;

/** A long list goes to the chain in parts, so that it shows progress and is not taken for a hang. */
const BATCH = 200;
const GRACE = 1000;

/** Runs the list of steps on the chain, and publishes what came of it. */
export class Replayer {
  readonly work = new Interruptible(GRACE);
  /** What is running, or ran last. */
  private steps: readonly Step[] = [];
  /** The chain's worker remembers these, and will not run them again. */
  private onChain: Pick<Run, "workspace" | "steps"> | undefined;

  constructor(private readonly tools: Pick<Toolchain, "replay">) {}

  /** Steps added at the end need all that is under way, so they do not overtake it. */
  noteSteps(steps: readonly Step[]): void {
    if (sharedLength(this.steps, steps) < this.steps.length) this.work.overtake();
  }

  async replay({ files, number, workspace }: Compiled, steps: readonly Step[]): Promise<void> {
    this.steps = steps;
    const { onChain } = this;
    this.onChain = undefined;
    let done = onChain?.workspace === workspace ? sharedLength(onChain.steps, steps) : 0;
    let partial: Run | undefined;
    let isLong = false;
    const showProgress = (): void => {
      isLong = true;
      showLongWork({ replay: { done, total: steps.length } });
      if (partial && !usePipeline.getState().run) usePipeline.setState({ run: partial });
    };
    const timer = setTimeout(showProgress, LONG);
    const runFirst = async (count: number, signal: AbortSignal): Promise<Run> => {
      const part = count < steps.length ? steps.slice(0, count) : steps;
      const replayed = await this.tools.replay({ number, workspace }, part, signal);
      partial = { ...replayed, files, workspace, steps: part };
      done = part.length;
      if (isLong) showProgress();
      return partial;
    };
    try {
      const run = await this.work.run(async (signal) => {
        // The list is shown beside a run, so without one a step that never ends could not be removed.
        if (!usePipeline.getState().run && steps.length > 0) await runFirst(0, signal);
        while (done + BATCH < steps.length) await runFirst(done + BATCH, signal);
        return runFirst(steps.length, signal);
      });
      this.onChain = run;
      if (run) usePipeline.setState((state) => ({ run: nextRun(state.run, run) }));
    } finally {
      clearTimeout(timer);
      if (isLong) showLongWork({ replay: undefined });
    }
  }
}
