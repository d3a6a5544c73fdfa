// The page's workers. Each starts when it is first called.
import type { ChainApi } from "./chain.worker.ts";
import type { JudgeApi } from "./judge.worker.ts";
import type { LanguageApi } from "./language.worker.ts";
import type { SolcApi } from "./solc.worker.ts";
import { WorkerClient } from "./worker-client.ts";

/** In milliseconds. Each allows for fetching the worker's code over a slow connection. */
export const TIMEOUT = { language: 60_000, solc: 120_000, chain: 120_000 };

function spawnLanguageWorker(): Worker {
  return new Worker(new URL("./language.worker.ts", import.meta.url), { type: "module" });
}

export const languageWorker = new WorkerClient<LanguageApi>({
  name: "The checker",
  spawn: spawnLanguageWorker,
});

/** A second copy, so that writing Solidity or evaluating Scilla never keeps a keystroke's check waiting. */
export const emitWorker = new WorkerClient<LanguageApi>({
  name: "The compiler",
  spawn: spawnLanguageWorker,
});

/** A third, for the interpreter, whose runs may be long. */
export const previewWorker = new WorkerClient<LanguageApi>({
  name: "The interpreter",
  spawn: spawnLanguageWorker,
});

export const solcWorker = new WorkerClient<SolcApi>({
  name: "The Solidity compiler",
  spawn: () => new Worker(new URL("./solc.worker.ts", import.meta.url), { type: "module" }),
});

function spawnChainWorker(): Worker {
  return new Worker(new URL("./chain.worker.ts", import.meta.url), { type: "module" });
}

export const chainWorker = new WorkerClient<ChainApi>({
  name: "The chain",
  spawn: spawnChainWorker,
});

/** A second copy, for comparisons. */
export const isolatedChainWorker = new WorkerClient<ChainApi>({
  name: "The chain",
  spawn: spawnChainWorker,
});

/** A new one for each use, so that stopping a Check or a search does not stop grading. */
export function newJudgeWorker(name = "The check"): WorkerClient<JudgeApi> {
  return new WorkerClient<JudgeApi>({
    name,
    spawn: () => new Worker(new URL("./judge.worker.ts", import.meta.url), { type: "module" }),
  });
}
