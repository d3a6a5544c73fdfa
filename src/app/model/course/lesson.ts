import type { Exercise } from "../../../exercise/exercise.ts";
import { exerciseName, readExercise } from "../../../exercise/read-exercise.ts";

export interface Lesson extends Exercise {
  /** Its address, and what progress is kept under: the file's name without its number. */
  readonly name: string;
  readonly solution: string;
}

/** Reads a file of `lessons/`. Throws a sentence for its author if a part is missing. */
export function readLesson(fileName: string, written: string): Lesson {
  const read = readExercise(fileName, written);
  if (!read.ok) throw new Error(`The lesson ${read.message}`);
  const { solution, hint } = read.value;
  if (solution === undefined || hint === "")
    throw new Error(`The lesson ${fileName} has no section "## ${hint ? "Solution" : "Hint"}".`);
  return { ...read.value, name: exerciseName(fileName), solution };
}
