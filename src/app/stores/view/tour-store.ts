import { create } from "zustand";
import type { Lesson } from "../../model/course/lesson.ts";
import { workspaceOf } from "../../../workspace/workspace.ts";
import { loadPreferences, savePreferences } from "../preferences/preferences.ts";
import { loadProgress, saveProgress } from "../preferences/progress.ts";
import { LESSON_PREFIX } from "../storage/saved-list.ts";
import { openSaved, openUnsaved } from "../workspace/autosave.ts";
import { onOpening } from "../workspace/workspace-store.ts";
import { showTab } from "./view-store.ts";

interface TourState {
  /** The lesson that the open workspace belongs to. */
  readonly lesson?: Lesson;
  readonly passed: readonly string[];
  readonly isOffered: boolean;
}

export const useTour = create<TourState>(() => ({
  passed: loadProgress(),
  isOffered: !loadPreferences().knowsTour,
}));

onOpening(() => useTour.setState({ lesson: undefined }));

export function fileNameOf({ name }: Lesson): string {
  return `${name}.flow`;
}

/** Each lesson has a workspace of its own, so work in it is kept. */
export function openLesson(lesson: Lesson): void {
  const id = LESSON_PREFIX + lesson.name;
  const file = { name: fileNameOf(lesson), text: lesson.start };
  if (!openSaved(id)) openUnsaved(workspaceOf(lesson.title, file, lesson.check), id);
  showLesson(lesson);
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

export function setPassed({ name }: Lesson, isPassed: boolean): void {
  useTour.setState(({ passed }) => ({
    passed: isPassed ? saveProgress([...passed, name]) : saveProgress(passed, name),
  }));
}
