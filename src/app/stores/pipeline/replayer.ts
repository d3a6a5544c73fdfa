import type { CompiledWorkspace, Step } from "../../../chain/index.ts";
import { Interruptible } from "../../../workers/interruptible.ts";
import type { Toolchain } from "../../../workers/toolchain.ts";
import { sharedLength } from "../../model/steps/step-identity.ts";
import { showLongWork } from "./pipeline-store.ts";
import type { Edition, EngineRun } from "./shown-run.ts";
import { LONG } from "./stage.ts";

export interface Compiled {
  readonly edition: Edition;
  readonly workspace: CompiledWorkspace;
}

/** A long list goes to the chain in parts, so that it shows progress and is not taken for a hang. */
const BATCH = 200;
const GRACE = 1000;

/** Runs the list of steps on the EVM. */
export class Replayer {
  readonly work = new Interruptible(GRACE);
  /** What is running, or ran last. */
  private steps: readonly Step[] = [];
  /** The chain's worker remembers these, and will not run them again. */
  private onChain: EngineRun | undefined;

  constructor(
    private readonly tools: Pick<Toolchain, "replay">,
    private readonly publish: (run: EngineRun) => void,
  ) {}

  /** Steps added at the end need all that is under way, so they do not overtake it. */
  noteSteps(steps: readonly Step[]): void {
    if (sharedLength(this.steps, steps) < this.steps.length) this.work.overtake();
  }

  async replay({ edition, workspace }: Compiled, steps: readonly Step[]): Promise<void> {
    this.steps = steps;
    const { contracts, interfaces } = workspace;
    const { onChain } = this;
    this.onChain = undefined;
    let done = onChain?.edition === edition ? sharedLength(onChain.steps, steps) : 0;
    let isLong = false;

    const showProgress = (): void => {
      isLong = true;
      showLongWork({ replay: { done, total: steps.length } });
    };
    const timer = setTimeout(showProgress, LONG);

    const runFirst = async (count: number, signal: AbortSignal): Promise<EngineRun> => {
      const part = steps.slice(0, count);
      const replayed = await this.tools.replay({ number: edition.number, workspace }, part, signal);
      done = part.length;
      if (isLong) showProgress();
      return { ...replayed, edition, contracts, interfaces, steps: part };
    };

    try {
      this.onChain = await this.work.run(async (signal) => {
        while (done + BATCH < steps.length) {
          const partial = await runFirst(done + BATCH, signal);
          if (isLong) this.publish(partial);
        }
        return runFirst(steps.length, signal);
      });
      if (this.onChain) this.publish(this.onChain);
    } finally {
      clearTimeout(timer);
      if (isLong) showLongWork({ replay: undefined });
    }
  }
}
