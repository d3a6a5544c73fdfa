import { readDeleted, type Deleted } from "../../model/workspace/bin-format.ts";
import { readWorkspace, writeWorkspace } from "../../../workspace/stored-format.ts";
import { idOf, newId, workspaceOf, type WorkspaceFile } from "../../../workspace/workspace.ts";
import { BIN_PREFIX, freeWorkspaceName, type SavedEntry } from "../storage/saved-list.ts";
import { workspaceStorage } from "../storage/workspace-storage.ts";
import { saveAsNew } from "./autosave.ts";
import { addFile, withFile } from "./file-actions.ts";
import { changeFiles, useWorkspace } from "./workspace-store.ts";

export interface BinEntry {
  readonly id: string;
  readonly deleted: Deleted;
}

/** What was deleted last comes first. */
export function listBin(): BinEntry[] {
  return workspaceStorage
    .ids()
    .filter((id) => id.startsWith(BIN_PREFIX))
    .flatMap((id) => {
      const deleted = readDeleted(workspaceStorage.read(id));
      return deleted ? [{ id, deleted }] : [];
    })
    .toSorted((a, b) => b.deleted.deletedAt - a.deleted.deletedAt);
}

/** Returns the id of its entry in the bin. */
export function deleteWorkspace({ id, stored }: SavedEntry): string {
  const wasOpen = id === useWorkspace.getState().id;
  const entry = putInBin({ ...stamp(id), kind: "workspace", stored, wasOpen });
  workspaceStorage.write(id, undefined, stored);
  return entry;
}

/** Returns the id of its entry in the bin, or nothing for the only file, which stays. */
export function deleteFile(name: string): string | undefined {
  const { files, openFile } = useWorkspace.getState();
  const index = files.findIndex((file) => file.name === name);
  const file = files[index];
  const [first, ...rest] = files.filter((each) => each !== file);
  if (!file || !first) return undefined;
  const neighbour = files[index + 1] ?? files[index - 1] ?? first;
  changeFiles({ files: [first, ...rest], openFile: openFile === name ? neighbour.name : openFile });
  // Only now, since an example gets its name among the workspaces at its first change.
  const { id, name: workspaceName } = useWorkspace.getState();
  return putInBin({ ...stamp(id), kind: "file", workspaceName, file, index });
}

export function deleteForGood(entryId: string): void {
  workspaceStorage.write(entryId, undefined);
}

/** Whether anything in the bin belongs to the workspace with this id. */
export function isInBin(workspaceId: string): boolean {
  return listBin().some(({ deleted }) => deleted.workspaceId === workspaceId);
}

/** For a file that another tab has taken away, which need not have put it in the bin. */
export function restoreFileOfOpenWorkspace(file: WorkspaceFile): void {
  const { id } = useWorkspace.getState();
  const entry = listBin().find(
    ({ deleted }) =>
      deleted.workspaceId === id && deleted.kind === "file" && idOf(deleted.file) === idOf(file),
  );
  if (entry) restore(entry.id);
  else if (
    !useWorkspace
      .getState()
      .files.some((each) => each.name === file.name && each.text === file.text)
  )
    addFile(file);
}

export interface Restored {
  readonly workspaceId: string;
  readonly message: string;
}

/** Nothing if the entry has left the bin, as by another tab's doing. */
export function restore(entryId: string): Restored | undefined {
  const deleted = readDeleted(workspaceStorage.read(entryId));
  if (!deleted) return undefined;
  const restored = deleted.kind === "file" ? restoreFile(deleted) : restoreWorkspace(deleted);
  deleteForGood(entryId);
  return restored;
}

function restoreWorkspace({ workspaceId, stored }: Deleted & { kind: "workspace" }): Restored {
  const id = workspaceStorage.read(workspaceId) === undefined ? workspaceId : newId();
  const saved = readWorkspace(stored);
  const name = saved && freeWorkspaceName(saved.workspace.name, workspaceStorage);
  workspaceStorage.write(
    id,
    saved && name ? writeWorkspace({ ...saved, workspace: { ...saved.workspace, name } }) : stored,
  );
  return { workspaceId: id, message: `Restored ${name ?? "a workspace"}.` };
}

/** To its workspace, which comes out of the bin with it, or to a new one if that is gone for good. */
function restoreFile({
  workspaceId,
  workspaceName,
  file,
  index,
}: Deleted & { kind: "file" }): Restored {
  const restored = (id: string, name: string, workspace: string): Restored => ({
    workspaceId: id,
    message: `Restored ${file.name}${name === file.name ? "" : ` as ${name}`} to ${workspace}.`,
  });
  const open = useWorkspace.getState();
  if (open.id === workspaceId) return restored(workspaceId, addFile(file, index), open.name);

  const binned = listBin().find(
    ({ deleted }) => deleted.kind === "workspace" && deleted.workspaceId === workspaceId,
  );
  if (binned && workspaceStorage.read(workspaceId) === undefined) restore(binned.id);
  const home = readWorkspace(workspaceStorage.read(workspaceId))?.workspace;
  if (!home) {
    const id = saveAsNew(workspaceOf(workspaceName, file, []));
    return restored(id, file.name, "a new workspace");
  }
  const workspace = { ...home, ...withFile(home, file, index) };
  workspaceStorage.write(workspaceId, writeWorkspace({ workspace, savedAt: Date.now() }));
  return restored(workspaceId, workspace.openFile, home.name);
}

function stamp(workspaceId: string): Pick<Deleted, "version" | "deletedAt" | "workspaceId"> {
  return { version: 1, deletedAt: Date.now(), workspaceId };
}

function putInBin(deleted: Deleted): string {
  const id = BIN_PREFIX + newId();
  workspaceStorage.write(id, JSON.stringify(deleted));
  return id;
}
