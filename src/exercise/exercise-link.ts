// Version 1 of an exercise's link is `#exercise/1/DATA`. Anyone can unpack it, and anyone can make one.
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import * as v from "valibot";
import { refusal, success, type Result } from "../text/result.ts";
import { grouped } from "../text/words.ts";
import { packData, unpackData } from "../workspace/packed-data.ts";
import type { Route } from "../workspace/route.ts";
import { MAX_NAME_LENGTH } from "../workspace/workspace.ts";
import { OPEN_PARTS } from "./exercise-data.ts";
import { isSearched, MAX_HELPER_FILES, withHelpers, type Exercise } from "./exercise.ts";

const VERSION = "1";
const CONTENT = v.object({
  ...OPEN_PARTS.entries,
  hasHiddenCheck: v.boolean(),
  hasSearch: v.boolean(),
});

/** Markdown is drawn on the page's own thread. */
const MAX_PROSE = 20_000;
const MAX_NESTING = 20;
const TOO_NESTED = new RegExp(
  `^(?:[ \\t]*(?:>|(?:[-*+]|\\d+[.)])[ \\t])){${MAX_NESTING + 1}}`,
  "m",
);

type ExerciseRoute = Route & { kind: "exercise" };

/** It has no solution and no hidden check, but knows whether grading has more to try. */
export interface LinkedExercise extends Exercise {
  readonly hasHiddenCheck: boolean;
  readonly hasSearch: boolean;
}

export async function packExercise(exercise: Exercise): Promise<Result<ExerciseRoute>> {
  const fault = faultIn(exercise);
  if (fault) return refusal(`The exercise cannot be a link. ${fault}`);
  const { title, text, task, hint, fileName, start, check, uses, files } = exercise;
  const packed = await packData({
    title,
    text,
    task,
    hint,
    fileName,
    start,
    check,
    uses,
    files,
    hasHiddenCheck: exercise.hiddenCheck.length > 0,
    hasSearch: isSearched(exercise),
  });
  return packed === undefined
    ? refusal("The exercise is larger than a link's limit of 2 MB.")
    : success({ kind: "exercise", version: VERSION, packed });
}

export async function unpackExercise(route: ExerciseRoute): Promise<Result<LinkedExercise>> {
  const content = await unpackData(route, VERSION, CONTENT);
  if (!content.ok) return content;
  const exercise = { ...content.value, hiddenCheck: [], isSearchOff: true, notes: "" };
  const fault = faultIn(exercise);
  return fault ? refusal(`This link cannot be opened. ${fault}`) : success(exercise);
}

/** What a student's work is kept under. Browsers compress differently, so it is not made of the link. */
export function keyOf({ title, task, fileName, start }: Exercise): string {
  const parts = JSON.stringify([title, task, fileName, start]);
  return bytesToHex(sha256(utf8ToBytes(parts))).slice(0, 20);
}

function faultIn(exercise: Exercise): string | undefined {
  const { title, text, task, hint, files, check } = exercise;
  if (title.trim() === "" || title.length > MAX_NAME_LENGTH)
    return `Its title must have from 1 to ${MAX_NAME_LENGTH} characters.`;
  if (text.length + task.length + hint.length > MAX_PROSE)
    return `Its text, task and hint have more than the limit of ${grouped(MAX_PROSE)} characters.`;
  if ([text, task, hint].some((prose) => TOO_NESTED.test(prose)))
    return `Its lists and quotes nest deeper than the limit of ${MAX_NESTING}.`;
  if (files.length > MAX_HELPER_FILES)
    return `It has more than the limit of ${MAX_HELPER_FILES} helper files.`;
  const names = withHelpers(exercise, "").map(({ name }) => name.toLowerCase());
  if (new Set(names).size < names.length) return "Two of its files have the same name.";
  return check.length === 0 ? "Its check has no steps." : undefined;
}
