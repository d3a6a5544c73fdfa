import { FileArchive, Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { FILE_KINDS } from "../../model/workspace/file-kinds.ts";
import { workspaceOf } from "../../model/workspace/workspace.ts";
import { goHome, goToSaved } from "../../stores/routing/navigation.ts";
import { pickFiles } from "../../stores/routing/pick-files.ts";
import { listSaved, type SavedEntry } from "../../stores/storage/saved-list.ts";
import { useStorageStatus, workspaceStorage } from "../../stores/storage/workspace-storage.ts";
import { saveAsNew } from "../../stores/workspace/autosave.ts";
import { startingFile } from "../../stores/workspace/file-actions.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { Dialog } from "../../widgets/controls/Dialog.tsx";
import { SavedRow } from "./SavedRow.tsx";
import "./workspaces.css";

export function WorkspacesDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  useStorageStatus((status) => status.revision);
  const openId = useWorkspace((workspace) => workspace.id);
  const [deleted, setDeleted] = useState<readonly SavedEntry[]>([]);
  const entries = listSaved();

  const open = (id: string): void => {
    goToSaved(id);
    onClose();
  };
  const remove = (entry: SavedEntry): void => {
    workspaceStorage.remove(entry.id);
    setDeleted([...deleted, entry]);
    if (entry.id === openId) goHome();
  };
  const restore = (entry: SavedEntry): void => {
    workspaceStorage.write(entry.id, entry.stored);
    setDeleted(deleted.filter((other) => other !== entry));
  };
  const importZip = (): void => {
    onClose();
    pickFiles([".zip"]);
  };
  const blank = workspaceOf("Untitled", startingFile(FILE_KINDS[0], []), []);

  return (
    <Dialog title="Workspaces" size="page" onClose={onClose}>
      <p className="dialog-remark">
        Every edit is saved in this browser. An example or a link joins the list once you change it.
      </p>
      <ul className="saved-list" aria-label="Saved workspaces">
        {entries.map((entry) => (
          <SavedRow
            key={entry.id}
            entry={entry}
            isOpen={entry.id === openId}
            onOpen={() => open(entry.id)}
            onDelete={() => remove(entry)}
          />
        ))}
      </ul>
      {entries.length === 0 && <p>Nothing is saved yet.</p>}
      <div role="log" aria-label="Deleted workspaces">
        {deleted.map((entry) => (
          <p key={entry.id} className="saved-deleted">
            Deleted {entry.saved?.workspace.name ?? "a workspace"}.
            <Button autoFocus onClick={() => restore(entry)}>
              Undo
            </Button>
          </p>
        ))}
      </div>
      <footer>
        <Button onClick={importZip}>
          <FileArchive /> Import a zip…
        </Button>
        <Button look="primary" onClick={() => open(saveAsNew(blank))}>
          <Plus /> New workspace
        </Button>
      </footer>
    </Dialog>
  );
}
