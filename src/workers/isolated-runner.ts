import type { Build, CompiledWorkspace, RunReport, SourceFile, Step } from "../chain/index.ts";
import { TIMEOUT, isolatedChainWorker } from "./clients.ts";
import { toolchain } from "./toolchain.ts";

/** Builds and runs on a fresh chain, and leaves the Run tab's as it is. */
export interface IsolatedRunner {
  build(files: readonly SourceFile[]): Promise<Build>;
  run(workspace: CompiledWorkspace, steps: readonly Step[]): Promise<RunReport>;
}

/** `signal` ends only a run. The compilers serve the whole page, which knows when to end them. */
export function isolatedRunner(signal: AbortSignal): IsolatedRunner {
  return {
    async build(files) {
      const emission = await toolchain.emit(files);
      await toolchain.loadSolc(() => {});
      return toolchain.compile(emission);
    },
    run: (workspace, steps) =>
      isolatedChainWorker.call((api) => api.runOnce(workspace, steps), TIMEOUT.chain, signal),
  };
}
