import { useEffect, useMemo, useState } from "react";
import { withHelpers, type Exercise } from "../../../exercise/exercise.ts";
import type { Checks } from "../../../exercise/expecting-solution.ts";
import type { Verdict } from "../../../exercise/verdict.ts";
import { errorMessage } from "../../../text/error-message.ts";
import { refusal, success, type Result } from "../../../text/result.ts";
import { PageJudge } from "../../stores/pipeline/page-judge.ts";

export interface Trial {
  readonly start: Verdict;
  /** The start again, by what a student's Check has. */
  readonly startInLink: Verdict;
  readonly solution?: Verdict;
  /** The checks, if the solution can tell what some of their steps should expect. */
  readonly completed?: Checks;
}

/** In milliseconds without a change. */
const PAUSE = 500;

const judge = new PageJudge();

async function tryOut(exercise: Exercise, signal: AbortSignal): Promise<Trial> {
  const verdictOn = (text: string, by = exercise): Promise<Verdict> =>
    judge.judge(by, { kind: "files", files: withHelpers(by, text) }, { signal });
  const { start, solution } = exercise;
  return {
    start: await verdictOn(start),
    startInLink: await verdictOn(start, { ...exercise, hiddenCheck: [], isSearchOff: true }),
    solution: solution === undefined ? undefined : await verdictOn(solution),
    completed: await judge.expectingSolution(exercise, signal),
  };
}

/** How the start and the solution fare as answers. Nothing while that is being found out. */
export function useTrial(draft: Exercise): Result<Trial> | undefined {
  const { fileName, start, solution, check, hiddenCheck, uses, files, isSearchOff } = draft;
  // Without its words, since typing those changes no verdict.
  const exercise = useMemo((): Exercise => {
    const words = { title: "", text: "", task: "", hint: "", notes: "" };
    return { ...words, fileName, start, solution, check, hiddenCheck, uses, files, isSearchOff };
  }, [fileName, start, solution, check, hiddenCheck, uses, files, isSearchOff]);
  const [latest, setLatest] = useState<{ exercise: Exercise; trial: Result<Trial> }>();
  useEffect(() => {
    const running = new AbortController();
    const run = async (): Promise<void> => {
      const trial = await tryOut(exercise, running.signal).then(success, (error: unknown) =>
        refusal(`The trial could not run. ${errorMessage(error)}`),
      );
      if (!running.signal.aborted) setLatest({ exercise, trial });
    };
    const timer = setTimeout(() => void run(), PAUSE);
    return () => {
      clearTimeout(timer);
      running.abort();
    };
  }, [exercise]);
  return latest?.exercise === exercise ? latest.trial : undefined;
}
