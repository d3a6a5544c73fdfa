import { readWorkspace, writeWorkspace } from "../../model/workspace/stored-format.ts";
import type { Workspace } from "../../model/workspace/workspace.ts";
import { freeWorkspaceName, LESSON_PREFIX } from "../storage/saved-list.ts";
import { newId, workspaceStorage } from "../storage/workspace-storage.ts";
import { replaceWorkspace, useWorkspace } from "./workspace-store.ts";

/** What storage held for the open workspace when this tab last read or wrote it. */
let known: string | undefined;
/** The store is being changed from here, and not by the user. */
let isSyncing = false;

function sync(change: () => void): void {
  isSyncing = true;
  try {
    change();
  } finally {
    isSyncing = false;
  }
}

function open(id: string, workspace: Workspace, stored?: string): void {
  known = stored;
  const opening = useWorkspace.getState().opening + 1;
  const isSaved = stored !== undefined;
  sync(() => useWorkspace.setState({ ...workspace, id, isSaved, opening, earlierSteps: [] }));
}

/** Opens a workspace that is saved only at its first change. */
export function openUnsaved(workspace: Workspace, id = newId()): void {
  open(id, workspace);
}

/** Returns whether storage had it, in a form that can be read. */
export function openSaved(id: string): boolean {
  const stored = workspaceStorage.read(id);
  const saved = readWorkspace(stored);
  if (saved) open(id, saved.workspace, stored);
  return saved !== undefined;
}

/** Saves a new workspace without opening it, and returns its id. */
export function saveAsNew(workspace: Workspace): string {
  const id = newId();
  const named = { ...workspace, name: freeWorkspaceName(workspace.name) };
  workspaceStorage.write(id, writeWorkspace({ workspace: named, savedAt: Date.now() }));
  return id;
}

/** Saves each change of the open workspace. Returns a function that stops it. */
export function startAutosave(): () => void {
  return useWorkspace.subscribe((now, before) => {
    if (isSyncing) return;
    const isEdit = now.files !== before.files || now.steps !== before.steps;
    if (isEdit || now.name !== before.name) save();
    else if (now.openFile !== before.openFile && known && workspaceStorage.read(now.id) === known)
      save();
  });
}

/** Follows what another tab has saved. Each tab keeps its own file in view. */
export function syncWithOtherTabs(): void {
  const { id, openFile } = useWorkspace.getState();
  const stored = workspaceStorage.read(id);
  const saved = stored === known ? undefined : readWorkspace(stored);
  if (!saved) return;
  known = stored;
  sync(() => {
    replaceWorkspace({ ...saved.workspace, openFile });
    useWorkspace.setState({ isSaved: true });
  });
}

/** What this tab has not seen is never overwritten: the work is saved beside it instead. */
function save(): void {
  const workspace = useWorkspace.getState();
  const stored = workspaceStorage.read(workspace.id);
  const id = stored === undefined || stored === known ? workspace.id : newId();
  const joinsList = (stored === undefined || id !== workspace.id) && !id.startsWith(LESSON_PREFIX);
  const name = joinsList ? freeWorkspaceName(workspace.name) : workspace.name;
  known = writeWorkspace({ workspace: { ...workspace, name }, savedAt: Date.now() });
  workspaceStorage.write(id, known);
  if (joinsList || !workspace.isSaved)
    sync(() => useWorkspace.setState({ id, name, isSaved: true }));
}
