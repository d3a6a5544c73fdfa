import { proxy } from "comlink";
import type { Build, Emission, SourceFile, Step } from "../chain/index.ts";
import type { Diagnostic } from "../text/diagnostic.ts";
import type { NumberedWorkspace, Replay } from "./chain.worker.ts";
import { chainWorker, languageWorker, PATIENCE, solcWorker } from "./clients.ts";

export type { NumberedWorkspace, Replay };

/** Set by `vite.config.ts`. The path is relative to the page. */
declare const SOLC_ASSET: { readonly path: string; readonly bytes: number };

/** All that the page asks of its workers. */
export interface Toolchain {
  check(file: SourceFile): Promise<readonly Diagnostic[]>;
  emit(files: readonly SourceFile[]): Promise<Emission>;
  /** Must come before each `compile`. It returns at once unless the worker is new. */
  loadSolc(onProgress: (percent: number) => void): Promise<void>;
  compile(emission: Emission): Promise<Build>;
  replay(workspace: NumberedWorkspace, steps: readonly Step[]): Promise<Replay>;
}

export function workerToolchain(): Toolchain {
  const soljson = { url: new URL(SOLC_ASSET.path, document.baseURI).href, bytes: SOLC_ASSET.bytes };

  return {
    check: (file) => languageWorker.call((api) => api.check(file), PATIENCE.language),
    emit: (files) => languageWorker.call((api) => api.emit(files), PATIENCE.language),
    loadSolc(onProgress) {
      chainWorker.warmUp();
      return solcWorker.call((api) => api.load(soljson, proxy(onProgress)));
    },
    async compile(emission) {
      try {
        return await solcWorker.call((api) => api.compile(emission), PATIENCE.solc);
      } catch (error) {
        // After an abort, the compiler's memory is in no state to be used again.
        solcWorker.end();
        throw error;
      }
    },
    replay: (workspace, steps) =>
      chainWorker.call((api) => api.replay(workspace, steps), PATIENCE.chain),
  };
}
