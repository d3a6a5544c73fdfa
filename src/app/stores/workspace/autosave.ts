import { readWorkspace, writeWorkspace } from "../../../workspace/stored-format.ts";
import { newId, type Workspace } from "../../../workspace/workspace.ts";
import { freeWorkspaceName, LESSON_PREFIX } from "../storage/saved-list.ts";
import { useStorageStatus, workspaceStorage } from "../storage/workspace-storage.ts";
import { adoptVersion, useDeletedElsewhere } from "./adopt-version.ts";
import { useWorkspace } from "./workspace-store.ts";

/** The saved text that the open workspace is, or was made from. */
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
  const named = { ...workspace, name: freeWorkspaceName(workspace.name, workspaceStorage) };
  workspaceStorage.write(id, writeWorkspace({ workspace: named, savedAt: Date.now() }));
  return id;
}

/** Saves each change of the open workspace, and follows those of other tabs. Returns a function that stops it. */
export function startAutosave(): () => void {
  const stopSaving = useWorkspace.subscribe((now, before) => {
    if (isSyncing) return;
    const isEdit = now.files !== before.files || now.steps !== before.steps;
    if (
      isEdit ||
      now.name !== before.name ||
      (now.openFile !== before.openFile && known !== undefined)
    )
      save(before);
  });
  const stopFollowing = useStorageStatus.subscribe(({ copy }, before) => {
    const isMoved = copy !== before.copy && copy?.from === useWorkspace.getState().id;
    if (isMoved) sync(() => useWorkspace.setState({ id: copy.to }));
    follow();
  });
  return () => {
    stopSaving();
    stopFollowing();
  };
}

function follow(): void {
  if (isSyncing) return;
  const stored = workspaceStorage.read(useWorkspace.getState().id);
  if (stored === undefined && known !== undefined) {
    known = undefined;
    useDeletedElsewhere.setState({}, true);
  }
  const saved = stored === known ? undefined : readWorkspace(stored);
  if (!saved) return;
  known = stored;
  sync(() => adoptVersion(saved.workspace));
}

function save(before: Workspace): void {
  const workspace = useWorkspace.getState();
  const stored = workspaceStorage.read(workspace.id);
  // What this release cannot read is left as it is.
  const id =
    stored === undefined || stored === known || readWorkspace(stored) ? workspace.id : newId();
  const joinsList = (stored === undefined || id !== workspace.id) && !id.startsWith(LESSON_PREFIX);
  const name = joinsList ? freeWorkspaceName(workspace.name, workspaceStorage) : workspace.name;
  // Another tab may be saving its first change to the same example or lesson.
  const base = known ?? writeWorkspace({ workspace: before, savedAt: 0 });
  const text = writeWorkspace({ workspace: { ...workspace, name }, savedAt: Date.now() });
  known = text;
  sync(() => {
    workspaceStorage.write(id, text, base);
    if (joinsList || !workspace.isSaved) useWorkspace.setState({ id, name, isSaved: true });
  });
}
