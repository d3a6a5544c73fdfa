import type { Build, SourceFile } from "../../../chain/index.ts";
import { isolatedChainWorker, TIMEOUT } from "../../../workers/clients.ts";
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

export async function buildFiles(files: readonly SourceFile[]): Promise<Build> {
  return solcLoader.compile(await toolchain.emit(files));
}

/** `signal` ends only a run. The compilers serve the whole page, which knows when to end them. */
export function isolatedRunner(signal: AbortSignal): IsolatedRunner {
  return {
    build: buildFiles,
    run: (workspace, steps) =>
      isolatedChainWorker.call((api) => api.runOnce(workspace, steps), TIMEOUT.chain, signal),
  };
}
