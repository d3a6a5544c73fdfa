import { expose } from "comlink";
import type { SearchReport, SearchRequest, SearchTools } from "../chain/search/types.ts";
import type { Exercise } from "../exercise/exercise.ts";
import type { HandedIn } from "../exercise/grading/hand-in.ts";
import { judgeHandIn } from "../exercise/grading/judge-hand-in.ts";
import type { JudgeTools } from "../exercise/judge-answer.ts";
import { expectingSolution, type Checks } from "../exercise/expecting-solution.ts";
import type { Verdict } from "../exercise/verdict.ts";
import type { foundryZip } from "../export/foundry-zip.ts";
import type { Result } from "../text/result.ts";

/** It is the page that builds, since it has solc. */
const api = {
  search: async (
    request: SearchRequest,
    build: SearchTools["build"],
    onProgress: SearchTools["onProgress"],
  ): Promise<Result<SearchReport>> =>
    (await import("../chain/search/search.ts")).search(request, { build, onProgress }),

  judge: (
    exercise: Exercise,
    handedIn: HandedIn,
    build: JudgeTools["build"],
    onSearch?: () => void,
  ): Promise<Verdict> => judgeHandIn(exercise, handedIn, { build, onProgress: onSearch }),

  expectingSolution: (
    exercise: Exercise,
    build: JudgeTools["build"],
  ): Promise<Checks | undefined> => expectingSolution(exercise, build),

  foundryZip: async (...request: Parameters<typeof foundryZip>): ReturnType<typeof foundryZip> =>
    (await import("../export/foundry-zip.ts")).foundryZip(...request),
};

export type JudgeApi = typeof api;

expose(api);
