import { create } from "zustand";
import type { LinkedExercise } from "../../../exercise/exercise-link.ts";
import { startingWorkspace, type Exercise } from "../../../exercise/exercise.ts";
import type { Lesson } from "../../model/course/lesson.ts";
import { loadPreferences, savePreferences } from "../preferences/preferences.ts";
import { loadProgress, saveProgress } from "../preferences/progress.ts";
import { EXERCISE_PREFIX, LESSON_PREFIX } from "../storage/saved-list.ts";
import { openSaved, openUnsaved } from "../workspace/autosave.ts";
import { changeFiles, onOpening, useWorkspace } from "../workspace/workspace-store.ts";
import { showTab } from "./view-store.ts";

interface TourState {
  /** The lesson that the open workspace belongs to. */
  readonly lesson?: Lesson;
  /** Or the exercise, from a teacher's link. */
  readonly exercise?: LinkedExercise;
  readonly passed: readonly string[];
  readonly isOffered: boolean;
}

export const useTour = create<TourState>(() => ({
  passed: loadProgress(),
  isOffered: !loadPreferences().knowsTour,
}));

onOpening(() => useTour.setState({ lesson: undefined, exercise: undefined }));

/** Each lesson has a workspace of its own, so work in it is kept. */
export function openLesson(lesson: Lesson): void {
  openWorkOn(lesson, LESSON_PREFIX + lesson.name);
  showLesson(lesson);
}

/** `key` is the same whenever its link is opened. */
export function openExercise(exercise: LinkedExercise, key: string): void {
  openWorkOn(exercise, EXERCISE_PREFIX + key);
  useTour.setState({ exercise, isOffered: false });
  showTab("Task");
}

function openWorkOn(exercise: Exercise, id: string): void {
  if (!openSaved(id)) return openUnsaved(startingWorkspace(exercise), id);
  // The work may be older than a helper, or have lost it.
  const { files } = useWorkspace.getState();
  const missing = exercise.files.filter(
    (helper) => !files.some(({ name }) => name.toLowerCase() === helper.name.toLowerCase()),
  );
  if (missing.length > 0) changeFiles({ files: [...files, ...missing] });
}

/** Puts the lesson beside the open workspace, whichever that is. */
export function showLesson(lesson: Lesson): void {
  useTour.setState({ lesson });
  showTab("Lesson");
  dismissTourOffer();
}

export function dismissTourOffer(): void {
  savePreferences({ knowsTour: true });
  useTour.setState({ isOffered: false });
}

export function markPassed({ name }: Lesson): void {
  useTour.setState(({ passed }) => ({ passed: saveProgress([...passed, name]) }));
}
