import type { Attempt } from "../../../chain/build/types.ts";
import type { SourceFile, Step } from "../../../chain/index.ts";
import { emitWorker, isolatedChainWorker, TIMEOUT } from "../../../workers/clients.ts";
import { toolchain } from "../../../workers/toolchain.ts";
import type { IsolatedRunner } from "../../model/steps/isolated-runner.ts";
import { SolcLoader } from "./solc-loader.ts";

let announce = (): void => {};

/** Settles once the first results are on screen, or it is clear that there will be none. */
export const firstResults = new Promise<void>((resolve) => (announce = resolve));

export function noteFirstResults(): void {
  announce();
}

/** The page's one way to solc. */
export const solcLoader = new SolcLoader(toolchain, firstResults);

/** `signal` ends only a run. The compilers serve the whole page, which knows when to end them. */
export function isolatedRunner(signal: AbortSignal): IsolatedRunner {
  return {
    build: async (files) => solcLoader.compile(await toolchain.emit(files)),
    run: (workspace, steps) =>
      isolatedChainWorker.call((api) => api.runOnce(workspace, steps), TIMEOUT.chain, signal),
  };
}

/** Runs on the interpreter, and leaves the Run tab's chain as it is. */
export function isolatedPreview(
  files: readonly SourceFile[],
  steps: readonly Step[],
): Promise<Attempt> {
  return emitWorker.call((api) => api.previewOnce(files, steps), TIMEOUT.language);
}
