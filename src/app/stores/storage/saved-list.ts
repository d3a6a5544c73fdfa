import { readWorkspace, type SavedWorkspace } from "../../model/workspace/stored-format.ts";
import { MAX_NAME_LENGTH } from "../../model/workspace/workspace.ts";
import { workspaceStorage } from "./workspace-storage.ts";

/** A lesson's work is reached through the tour, and not listed. */
export const LESSON_PREFIX = "lesson-";

export interface SavedEntry {
  readonly id: string;
  readonly stored: string;
  /** Absent if it is damaged, or was written by a later release. */
  readonly saved?: SavedWorkspace;
}

/** The one that was changed last comes first. */
export function listSaved(): SavedEntry[] {
  return workspaceStorage
    .ids()
    .filter((id) => !id.startsWith(LESSON_PREFIX))
    .map((id) => ({ id, stored: workspaceStorage.read(id) ?? "" }))
    .map((entry) => ({ ...entry, saved: readWorkspace(entry.stored) }))
    .toSorted((a, b) => (b.saved?.savedAt ?? -1) - (a.saved?.savedAt ?? -1));
}

/** `Token`, then `Token 2`. */
export function freeWorkspaceName(wanted: string): string {
  const taken = new Set(listSaved().map(({ saved }) => saved?.workspace.name));
  const stem = wanted.replace(/ \d{1,3}$/, "").slice(0, MAX_NAME_LENGTH - " 1000".length);
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${stem} ${count}`;
  return name;
}
