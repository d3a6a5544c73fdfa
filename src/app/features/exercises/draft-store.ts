import { create } from "zustand";
import type { Exercise } from "../../../exercise/exercise.ts";
import { attempt } from "../../../text/attempt.ts";
import { draftOf, readDraft, writeDraft } from "../../model/course/exercise-draft.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";

const DRAFT_KEY = "psamathe.exercise-draft";

interface DraftState {
  /** Absent until the teacher has changed something. */
  readonly draft?: Exercise;
  /** The browser would not keep the last change. */
  readonly isUnsaved: boolean;
  /** On the last thing that was done. `earlier` has the parts that it replaced. */
  readonly notice?: { readonly message: string; readonly earlier?: Partial<Exercise> };
}

function load(): Exercise | undefined {
  return attempt(() => readDraft(localStorage.getItem(DRAFT_KEY)));
}

export const useDraft = create<DraftState>(() => ({ draft: load(), isUnsaved: false }));

// Else a change here would write over what another tab has typed.
addEventListener("storage", ({ key }) => {
  const draft = key === DRAFT_KEY ? load() : undefined;
  if (draft) useDraft.setState({ draft });
});

function currentDraft(): Exercise {
  return useDraft.getState().draft ?? draftOf(useWorkspace.getState());
}

export function changeDraft(change: Partial<Exercise>): void {
  const draft = { ...currentDraft(), ...change };
  let isUnsaved = false;
  try {
    localStorage.setItem(DRAFT_KEY, writeDraft(draft));
  } catch {
    isUnsaved = true;
  }
  useDraft.setState({ draft, isUnsaved });
}

/** A change that takes something away, so it can be undone. */
export function replaceInDraft(change: Partial<Exercise>, message: string): void {
  const before = Object.entries({ solution: undefined, ...currentDraft() });
  const earlier: Partial<Exercise> = Object.fromEntries(before.filter(([key]) => key in change));
  changeDraft(change);
  useDraft.setState({ notice: { message, earlier } });
}

export function replaceDraft(draft: Exercise, message: string): void {
  replaceInDraft({ solution: undefined, ...draft }, message);
}
