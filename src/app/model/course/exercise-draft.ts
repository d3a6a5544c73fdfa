// An exercise while a teacher writes it. Any of its texts and checks may still be empty.
import * as v from "valibot";
import {
  contractOf,
  contractsCalled,
  declaredContracts,
  givesName,
} from "../../../chain/scenario/index.ts";
import { withImports } from "../../../exercise/answer-files.ts";
import { OPEN_PARTS, STEPS } from "../../../exercise/exercise-data.ts";
import type { Exercise } from "../../../exercise/exercise.ts";
import { readExercise } from "../../../exercise/read-exercise.ts";
import { writeExercise } from "../../../exercise/write-exercise.ts";
import { refusal, success, type Result } from "../../../text/result.ts";
import { isScilla } from "../../../text/source-file.ts";
import { listed } from "../../../text/words.ts";
import { readJson } from "../../../workspace/read-json.ts";
import { openFileFirst, withoutIds, type Workspace } from "../../../workspace/workspace.ts";

const DRAFT = v.object({
  ...OPEN_PARTS.entries,
  solution: v.optional(v.string()),
  hiddenCheck: STEPS,
  isSearchOff: v.boolean(),
  notes: v.string(),
});

// Browsers hold drafts in this form. A change needs a new version, and a reader for this one.
const VERSION_1 = v.object({ version: v.literal(1), draft: DRAFT });

export function readDraft(stored: string | null): Exercise | undefined {
  return readJson(VERSION_1, stored)?.draft;
}

export function writeDraft(draft: Exercise): string {
  return JSON.stringify({ version: 1, draft });
}

/** The open file is the solution. Helpers are the files that it or the steps need, so not its twin. */
export function draftOf(workspace: Workspace): Exercise {
  const files = openFileFirst(withoutIds(workspace)).filter((file) => !isScilla(file));
  const [main = { name: "answer.flow", text: "" }] = files;
  const contracts = declaredContracts(files);
  const named = workspace.steps
    .filter(givesName)
    .flatMap((step) => contractsCalled(contractOf(step), contracts));
  const deployed = files.filter(({ name }) => named.some(({ file }) => file === name));
  const needed = withImports([main, ...deployed], files);
  return {
    title: workspace.name,
    text: "",
    task: "",
    hint: "",
    fileName: main.name,
    start: main.text,
    solution: main.text,
    check: workspace.steps,
    hiddenCheck: [],
    uses: [],
    files: files.filter((file) => file !== main && needed.has(file)),
    isSearchOff: false,
    notes: "",
  };
}

export interface Finished {
  readonly fileName: string;
  readonly markdown: string;
  /** As it is read from that file. */
  readonly exercise: Exercise;
}

export function finish(draft: Exercise): Result<Finished> {
  const missing = [
    ...(draft.title.trim() === "" ? ["a title"] : []),
    ...(draft.task.trim() === "" ? ["a task"] : []),
    ...(draft.check.length === 0 ? ["a step in its check"] : []),
  ];
  if (missing.length > 0) return refusal(`The exercise still needs ${listed(missing)}.`);
  const words = draft.title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["exercise"];
  const fileName = `${words.slice(0, 8).join("-")}.md`;
  const markdown = writeExercise(draft);
  const read = readExercise(fileName, markdown);
  return read.ok ? success({ fileName, markdown, exercise: read.value }) : read;
}
