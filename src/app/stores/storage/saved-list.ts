import { readWorkspace, type SavedWorkspace } from "../../../workspace/stored-format.ts";
import { MAX_NAME_LENGTH } from "../../../workspace/workspace.ts";
import type { TextStorage } from "./text-storage.ts";

/** A lesson's work is reached through the tour, and what is deleted through the bin. Neither is listed. */
export const LESSON_PREFIX = "lesson-";
export const BIN_PREFIX = "bin-";
/** Work on an exercise is listed, since its link may get lost. */
export const EXERCISE_PREFIX = "exercise-";

export interface SavedEntry {
  readonly id: string;
  readonly stored: string;
  /** Absent if it is damaged, or was written by a later release. */
  readonly saved?: SavedWorkspace;
}

/** The one that was changed last comes first. */
export function listSaved(storage: TextStorage): SavedEntry[] {
  return storage
    .ids()
    .filter((id) => !id.startsWith(LESSON_PREFIX) && !id.startsWith(BIN_PREFIX))
    .map((id) => ({ id, stored: storage.read(id) ?? "" }))
    .map((entry) => ({ ...entry, saved: readWorkspace(entry.stored) }))
    .toSorted((a, b) => (b.saved?.savedAt ?? -1) - (a.saved?.savedAt ?? -1));
}

/** `Token`, then `Token 2`. */
export function freeWorkspaceName(wanted: string, storage: TextStorage): string {
  const taken = new Set(listSaved(storage).map(({ saved }) => saved?.workspace.name));
  const stem = wanted.replace(/ \d{1,3}$/, "").slice(0, MAX_NAME_LENGTH - " 1000".length);
  let name = wanted.slice(0, MAX_NAME_LENGTH);
  for (let count = 2; taken.has(name); count++) name = `${stem} ${count}`;
  return name;
}
