import { Download, Pencil, Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { refusal, success, type Result } from "../../../text/result.ts";
import { listedSome } from "../../../text/words.ts";
import { readWorkspace, writeWorkspace } from "../../../workspace/stored-format.ts";
import { MAX_NAME_LENGTH, namesOf } from "../../../workspace/workspace.ts";
import type { SavedEntry } from "../../stores/storage/saved-list.ts";
import { workspaceStorage } from "../../stores/storage/workspace-storage.ts";
import { download, downloadWorkspace } from "../../stores/workspace/download.ts";
import { IconButton } from "../../widgets/controls/Button.tsx";
import { RenameDialog } from "../../widgets/controls/RenameDialog.tsx";
import { printMoment } from "./print-moment.ts";

interface SavedRowProps {
  readonly entry: SavedEntry;
  readonly isOpen: boolean;
  readonly onOpen: () => void;
  readonly onDelete: () => void;
}

export function SavedRow({ entry, isOpen, onOpen, onDelete }: SavedRowProps): ReactNode {
  const [isRenaming, setIsRenaming] = useState(false);
  const { id, stored, saved } = entry;
  if (!saved) {
    return (
      <li>
        <p>
          <b>Cannot be opened</b>
          <small>It is damaged, or comes from a newer playground. It is left as it is.</small>
        </p>
        <IconButton
          label="Download it"
          icon={Download}
          onClick={() => download("saved-workspace.json", stored)}
        />
        <IconButton label="Delete it" icon={Trash2} onClick={onDelete} />
      </li>
    );
  }
  const { workspace, savedAt } = saved;
  const { name } = workspace;

  return (
    <li>
      <button type="button" aria-current={isOpen} onClick={onOpen}>
        <b>{name}</b>
        <small>
          {listedSome(namesOf(workspace))}
          {savedAt > 0 && ` · ${printMoment(savedAt)}`}
        </small>
      </button>
      <IconButton label={`Rename ${name}`} icon={Pencil} onClick={() => setIsRenaming(true)} />
      <IconButton
        label={`Download ${name}`}
        icon={Download}
        onClick={() => downloadWorkspace(workspace)}
      />
      <IconButton label={`Delete ${name}`} icon={Trash2} onClick={onDelete} />
      {isRenaming && (
        <RenameDialog
          name={name}
          rename={(to) => rename(id, to.trim())}
          onClose={() => setIsRenaming(false)}
        />
      )}
    </li>
  );
}

function rename(id: string, name: string): Result<string> {
  if (name === "") return refusal("A workspace needs a name.");
  if (name.length > MAX_NAME_LENGTH)
    return refusal(`A name has at most ${MAX_NAME_LENGTH} characters.`);
  // Read again, since another tab may have saved since the list was drawn.
  const saved = readWorkspace(workspaceStorage.read(id));
  if (!saved) return refusal("This workspace is no longer there.");
  workspaceStorage.write(id, writeWorkspace({ ...saved, workspace: { ...saved.workspace, name } }));

  return success(name);
}
