import { proxy } from "comlink";
import type { Build, CompiledWorkspace, Emission, SourceFile, Step } from "../chain/index.ts";
import type { Diagnostic } from "../text/diagnostic.ts";
import {
  chainWorker,
  emitWorker,
  languageWorker,
  previewWorker,
  solcWorker,
  TIMEOUT,
} from "./clients.ts";
import type { PreviewReplay } from "./language.worker.ts";
import type { Replay } from "./replay-host.ts";
import { WorkerLost } from "./worker-client.ts";

/** Messages are copies, so a number says whether a workspace is the one already on the chain. */
export interface NumberedWorkspace {
  readonly number: number;
  readonly workspace: CompiledWorkspace;
}

/** Set by `scripts/solc-plugin.ts`. The path is relative to the page. */
declare const SOLC_ASSET: { readonly path: string; readonly bytes: number };

/** All that the page asks of its workers. A signal ends the worker, and fails the call. */
export interface Toolchain {
  check(
    file: SourceFile,
    imports: readonly SourceFile[],
    signal?: AbortSignal,
  ): Promise<readonly Diagnostic[]>;
  emit(files: readonly SourceFile[], signal?: AbortSignal): Promise<Emission>;
  /** Nothing if a Psamathe file has errors. */
  preview(
    files: readonly SourceFile[],
    steps: readonly Step[],
    signal?: AbortSignal,
  ): Promise<PreviewReplay | undefined>;
  /** It returns at once unless the worker is new. */
  loadSolc(onProgress: (percent: number) => void): Promise<void>;
  /** Nothing if the result was not kept, and solc is not loaded. */
  compile(emission: Emission, signal?: AbortSignal): Promise<Build | undefined>;
  replay(build: NumberedWorkspace, steps: readonly Step[], signal?: AbortSignal): Promise<Replay>;
}

export const toolchain = workerToolchain();

function workerToolchain(): Toolchain {
  const soljson = { url: new URL(SOLC_ASSET.path, document.baseURI).href, bytes: SOLC_ASSET.bytes };
  // Both are keyed by a worker's `api`, so they know nothing of the worker that replaces it.
  const withSolc = new WeakSet<object>();
  const numberOnChain = new WeakMap<object, number>();

  return {
    check: (file, imports, signal) =>
      languageWorker.call((api) => api.check(file, imports), TIMEOUT.language, signal),
    emit: (files, signal) => emitWorker.call((api) => api.emit(files), TIMEOUT.language, signal),
    preview: (files, steps, signal) =>
      previewWorker.call((api) => api.preview(files, steps), TIMEOUT.language, signal),

    loadSolc(onProgress) {
      return solcWorker.call(async (api) => {
        if (!withSolc.has(api)) await api.load(soljson, proxy(onProgress));
        withSolc.add(api);
      });
    },
    async compile(emission, signal) {
      chainWorker.warmUp();
      try {
        return await solcWorker.call((api) => api.compile(emission), TIMEOUT.solc, signal);
      } catch (error) {
        // After an abort, the compiler's memory is in no state to be used again.
        if (!(error instanceof WorkerLost)) solcWorker.end();
        throw error;
      }
    },
    replay: ({ number, workspace }, steps, signal) =>
      chainWorker.call(
        async (api) => {
          const isSent = numberOnChain.get(api) === number;
          numberOnChain.delete(api);
          const replay = await api.replay(number, steps, isSent ? undefined : workspace);
          numberOnChain.set(api, number);
          return replay;
        },
        TIMEOUT.chain,
        signal,
      ),
  };
}
