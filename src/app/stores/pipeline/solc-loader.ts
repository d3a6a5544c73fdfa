import type { Build, Emission } from "../../../chain/index.ts";
import { errorMessage } from "../../../text/error-message.ts";
import type { Toolchain } from "../../../workers/toolchain.ts";
import { WorkerCrashed, WorkerLost } from "../../../workers/worker-client.ts";
import { usePipeline } from "./pipeline-store.ts";

type SolcTools = Pick<Toolchain, "loadSolc" | "compile">;

/** Gets solc: at once for what needs it, and otherwise unseen, for later and for use offline. */
export class SolcLoader {
  private loading: Promise<boolean> | undefined;

  /** The download starts only once `mayStart` has settled. */
  constructor(
    private readonly tools: SolcTools,
    private readonly mayStart: Promise<void>,
  ) {}

  /** Whether it came. A failure is not announced, and is tried again when solc is needed. */
  async prefetch(): Promise<boolean> {
    if (usePipeline.getState().solc.kind === "failed") return false;
    return (this.loading ??= this.load().finally(() => (this.loading = undefined)));
  }

  /** Whether it came. After a failure, it takes the user's word to try again. */
  async require(): Promise<boolean> {
    usePipeline.setState({ isSolcNeeded: true });
    return this.prefetch();
  }

  /** Waits for solc, unless the result was kept. */
  async compile(emission: Emission): Promise<Build> {
    const kept = await this.tools.compile(emission);
    const build = kept ?? ((await this.require()) && (await this.tools.compile(emission)));
    if (!build) throw new Error("The Solidity compiler could not be loaded.");
    return build;
  }

  private async load(): Promise<boolean> {
    let isLoading = true;
    // Progress travels on a channel of its own, so it can arrive after the answer.
    const showProgress = (percent: number): void => {
      if (isLoading) usePipeline.setState({ solc: { kind: "loading", percent } });
    };
    try {
      showProgress(0);
      await this.mayStart;
      await this.tools.loadSolc(showProgress);
      usePipeline.setState({ solc: { kind: "ready" }, isSolcNeeded: false });
      return true;
    } catch (error) {
      // An overtaken build ends the worker, and the download with it.
      if (error instanceof WorkerLost && !(error instanceof WorkerCrashed)) return this.load();
      usePipeline.setState(({ isSolcNeeded }) => ({
        solc: isSolcNeeded ? { kind: "failed", reason: errorMessage(error) } : { kind: "absent" },
        isSolcNeeded: false,
      }));
      return false;
    } finally {
      isLoading = false;
    }
  }
}
