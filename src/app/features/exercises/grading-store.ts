// It outlasts the dialog, so closing that neither stops the work nor loses the marks.
import { create } from "zustand";
import type { Exercise } from "../../../exercise/exercise.ts";
import { collectHandIns, type Source } from "../../../exercise/grading/collect.ts";
import { gradeAnswers, MAX_SECONDS, TOO_SLOW } from "../../../exercise/grading/grade-answers.ts";
import type { Grader, Mark } from "../../../exercise/grading/grade-answers.ts";
import { extensionOf } from "../../../text/source-file.ts";
import { PageJudge } from "../../stores/pipeline/page-judge.ts";
import { solcLoader } from "../../stores/pipeline/page-tools.ts";
import { entriesUnder, entryOf } from "../../stores/routing/dropped-folder.ts";
import { readExerciseFile } from "./read-exercise-file.ts";

interface GradingState {
  readonly exercise?: Exercise;
  readonly sources: readonly Source[];
  /** Names and links, as typed. */
  readonly pasted: string;
  readonly error?: string;
  /** Present while the work goes on. */
  readonly running?: AbortController;
  readonly results?: {
    readonly title: string;
    readonly count: number;
    readonly marks: readonly Mark[];
    readonly leftOut: readonly string[];
  };
}

export const useGrading = create<GradingState>(() => ({ sources: [], pasted: "" }));

export async function chooseExercise(file: File): Promise<void> {
  const read = await readExerciseFile(file);
  useGrading.setState(
    read.ok ? { exercise: read.value, error: undefined } : { error: read.message },
  );
}

function addSources(added: readonly Source[]): void {
  useGrading.setState(({ sources }) => ({ sources: [...sources, ...added] }));
}

/** An `.md` file is the exercise, and all else is answers. */
export async function takeFiles(
  files: readonly File[],
  folders: readonly FileSystemDirectoryEntry[] = [],
): Promise<void> {
  useGrading.setState({ error: undefined });
  for (const file of files) {
    if (extensionOf(file.name) === ".md") await chooseExercise(file);
    else addSources([{ kind: "file", entry: entryOf(file, file.name) }]);
  }
  for (const folder of folders) {
    const entries = await entriesUnder(folder);
    if (entries.ok) addSources([{ kind: "folder", name: folder.name, entries: entries.value }]);
    else useGrading.setState({ error: `${folder.name} was not added. ${entries.message}` });
  }
}

/** A folder that was picked comes as all the files under it. */
export function takeFolder(files: readonly File[]): void {
  const [name] = files[0]?.webkitRelativePath.split("/") ?? [];
  if (name === undefined) return;
  const entries = files.map((file) =>
    entryOf(file, file.webkitRelativePath.slice(name.length + 1)),
  );
  addSources([{ kind: "folder", name, entries }]);
}

function limitedGrader(judge: PageJudge, stop: AbortSignal): Grader {
  return async (exercise, handedIn) => {
    const limit = new AbortController();
    const end = (): void => limit.abort();
    const timer = setTimeout(end, MAX_SECONDS * 1000);
    stop.addEventListener("abort", end);
    try {
      stop.throwIfAborted();
      return await judge.judge(exercise, handedIn, { signal: limit.signal });
    } catch (error) {
      throw limit.signal.aborted ? new Error(TOO_SLOW) : error;
    } finally {
      clearTimeout(timer);
      stop.removeEventListener("abort", end);
    }
  };
}

export async function startGrading(exercise: Exercise): Promise<void> {
  const running = new AbortController();
  const { signal } = running;
  const judge = new PageJudge();
  const update = (change: Partial<GradingState>): void => {
    if (!signal.aborted) useGrading.setState(change);
  };
  update({ running, error: undefined });
  try {
    const { sources, pasted: text } = useGrading.getState();
    const pasted: Source[] = text.trim() ? [{ kind: "links", name: "Pasted", text }] : [];
    const collected = await collectHandIns(exercise, [...sources, ...pasted]);
    if (!collected.ok) return update({ error: collected.message });
    const { handIns, leftOut } = collected.value;
    const marks: Mark[] = [];
    const show = (): void =>
      update({
        results: { title: exercise.title, count: handIns.length, marks: [...marks], leftOut },
      });
    show();
    // Its download must not count towards an answer's time.
    if (!(await solcLoader.require()))
      return update({
        error: "The Solidity compiler could not be loaded. Check your connection, then reload.",
      });
    const graded = await gradeAnswers(exercise, handIns, {
      graders: [limitedGrader(judge, signal)],
      signal,
      onWarning: (error) => update({ error }),
      onMark(mark) {
        marks.push(mark);
        show();
      },
    });
    if (!graded.ok) update({ error: graded.message, results: undefined });
  } finally {
    judge.end();
    update({ running: undefined });
  }
}

export function stopGrading(): void {
  useGrading.getState().running?.abort();
  useGrading.setState({ running: undefined });
}
