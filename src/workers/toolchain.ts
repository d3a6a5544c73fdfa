import { proxy } from "comlink";
import type { Build, Emission, SourceFile, Step } from "../chain/index.ts";
import type { Diagnostic } from "../text/diagnostic.ts";
import type { ChainApi, NumberedWorkspace, Replay } from "./chain.worker.ts";
import type { LanguageApi } from "./language.worker.ts";
import type { SolcApi } from "./solc.worker.ts";
import { WorkerClient } from "./worker-client.ts";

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

/** In milliseconds. Each allows for fetching the worker's code over a slow line. */
const PATIENCE = { language: 60_000, solc: 120_000, chain: 120_000 };

export function workerToolchain(): Toolchain {
  const language = new WorkerClient<LanguageApi>({
    name: "The checker",
    spawn: () => new Worker(new URL("./language.worker.ts", import.meta.url), { type: "module" }),
  });
  const solc = new WorkerClient<SolcApi>({
    name: "The Solidity compiler",
    spawn: () => new Worker(new URL("./solc.worker.ts", import.meta.url), { type: "module" }),
  });
  const chain = new WorkerClient<ChainApi>({
    name: "The chain",
    spawn: () => new Worker(new URL("./chain.worker.ts", import.meta.url), { type: "module" }),
  });
  const soljson = { url: new URL(SOLC_ASSET.path, document.baseURI).href, bytes: SOLC_ASSET.bytes };

  return {
    check: (file) => language.call((api) => api.check(file), PATIENCE.language),
    emit: (files) => language.call((api) => api.emit(files), PATIENCE.language),
    loadSolc(onProgress) {
      chain.warmUp();
      return solc.call((api) => api.load(soljson, proxy(onProgress)));
    },
    async compile(emission) {
      try {
        return await solc.call((api) => api.compile(emission), PATIENCE.solc);
      } catch (error) {
        // After an abort, the compiler's memory is in no state to be used again.
        solc.end();
        throw error;
      }
    },
    replay: (workspace, steps) => chain.call((api) => api.replay(workspace, steps), PATIENCE.chain),
  };
}
