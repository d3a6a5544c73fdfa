import { proxy } from "comlink";
import type { Exercise } from "../../../exercise/exercise.ts";
import type { Checks } from "../../../exercise/expecting-solution.ts";
import type { HandedIn } from "../../../exercise/grading/hand-in.ts";
import type { Verdict } from "../../../exercise/verdict.ts";
import { newJudgeWorker, TIMEOUT } from "../../../workers/clients.ts";
import { buildFiles } from "./page-tools.ts";

interface Judging {
  /** Ends the worker, and fails the call. */
  readonly signal: AbortSignal;
  readonly onSearch?: () => void;
  /** From here on it needs solc. */
  readonly onBuild?: () => void;
}

/** Judges answers in a worker of its own, and leaves the Run tab's chain as it is. */
export class PageJudge {
  private readonly worker = newJudgeWorker();

  warmUp(): void {
    this.worker.warmUp();
  }

  judge(
    exercise: Exercise,
    handedIn: HandedIn,
    { signal, onSearch, onBuild }: Judging,
  ): Promise<Verdict> {
    const build: typeof buildFiles = (files) => {
      onBuild?.();
      return buildFiles(files);
    };
    return this.worker.call(
      (api) => api.judge(exercise, handedIn, proxy(build), onSearch && proxy(onSearch)),
      TIMEOUT.chain,
      signal,
    );
  }

  expectingSolution(exercise: Exercise, signal: AbortSignal): Promise<Checks | undefined> {
    return this.worker.call(
      (api) => api.expectingSolution(exercise, proxy(buildFiles)),
      TIMEOUT.chain,
      signal,
    );
  }

  end(): void {
    this.worker.end();
  }
}
