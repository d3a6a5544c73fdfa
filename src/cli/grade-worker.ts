// The thread in which `psamathe grade` judges answers.
import { parentPort } from "node:worker_threads";
import type { Build, SourceFile } from "../chain/index.ts";
import type { Exercise } from "../exercise/exercise.ts";
import type { HandedIn } from "../exercise/grading/hand-in.ts";
import { judgeHandIn } from "../exercise/grading/judge-hand-in.ts";
import { nodeSolc } from "../api/load-solc.ts";

export interface GradeRequest {
  readonly exercise: Exercise;
  readonly handedIn: HandedIn;
}

async function build(files: readonly SourceFile[]): Promise<Build> {
  return (await import("../chain/build/build-workspace.ts")).buildWorkspace(files, nodeSolc);
}

// What goes wrong here ends the thread, and the next answer gets a new one.
parentPort?.on("message", ({ exercise, handedIn }: GradeRequest) => {
  void judgeHandIn(exercise, handedIn, { build }).then((verdict) =>
    parentPort?.postMessage(verdict),
  );
});
