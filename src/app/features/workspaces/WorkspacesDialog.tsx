import { FileArchive, Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { FILE_KINDS } from "../../model/workspace/file-kinds.ts";
import { workspaceOf } from "../../../workspace/workspace.ts";
import { goHome, goToSaved } from "../../stores/routing/navigation.ts";
import { pickFiles } from "../../stores/routing/pick-files.ts";
import { listSaved, type SavedEntry } from "../../stores/storage/saved-list.ts";
import { useStorageStatus, workspaceStorage } from "../../stores/storage/workspace-storage.ts";
import { saveAsNew } from "../../stores/workspace/autosave.ts";
import { deleteWorkspace, listBin, restore, type BinEntry } from "../../stores/workspace/bin.ts";
import { startingFile } from "../../stores/workspace/file-actions.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { Dialog } from "../../widgets/controls/Dialog.tsx";
import { Bin, nameOfDeleted } from "./Bin.tsx";
import { SavedRow } from "./SavedRow.tsx";
import "./workspaces.css";

export function WorkspacesDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  useStorageStatus((status) => status.revision);
  const openId = useWorkspace((workspace) => workspace.id);
  /** What was deleted while this dialog was open, by its id in the bin. */
  const [justDeleted, setJustDeleted] = useState<readonly string[]>([]);
  const [status, setStatus] = useState("");
  const entries = listSaved(workspaceStorage);
  const bin = listBin();

  const open = (id: string): void => {
    goToSaved(id);
    onClose();
  };
  const remove = (entry: SavedEntry): void => {
    setJustDeleted([...justDeleted, deleteWorkspace(entry)]);
    setStatus("");
    if (entry.id === openId) goHome();
  };
  const bringBack = ({ id, deleted }: BinEntry): void => {
    const restored = restore(id);
    setStatus(restored?.message ?? "");
    if (restored && deleted.kind === "workspace" && deleted.wasOpen)
      goToSaved(restored.workspaceId);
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
        {bin
          .filter(({ id }) => justDeleted.includes(id))
          .map((entry) => (
            <p key={entry.id} className="saved-deleted">
              Deleted {nameOfDeleted(entry.deleted)}.
              <Button autoFocus onClick={() => bringBack(entry)}>
                Undo
              </Button>
            </p>
          ))}
        {status !== "" && <p className="saved-deleted">{status}</p>}
      </div>
      <Bin entries={bin} onRestore={bringBack} />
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
