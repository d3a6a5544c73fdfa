import { ArchiveRestore, X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { grouped, listedSome } from "../../../text/words.ts";
import type { Deleted } from "../../model/workspace/bin-format.ts";
import { readWorkspace } from "../../../workspace/stored-format.ts";
import { deleteForGood, type BinEntry } from "../../stores/workspace/bin.ts";
import { Button, IconButton } from "../../widgets/controls/Button.tsx";
import { Dialog } from "../../widgets/controls/Dialog.tsx";
import { printMoment } from "./print-moment.ts";

interface BinProps {
  readonly entries: readonly BinEntry[];
  readonly onRestore: (entry: BinEntry) => void;
}

export function Bin({ entries, onRestore }: BinProps): ReactNode {
  const [doomed, setDoomed] = useState<readonly BinEntry[]>();
  if (entries.length === 0) return null;
  const confirm = (): void => {
    for (const { id } of doomed ?? []) deleteForGood(id);
    setDoomed(undefined);
  };
  return (
    <details className="bin">
      <summary>Bin ({grouped(entries.length)})</summary>
      <ul className="saved-list" aria-label="Bin">
        {entries.map((entry) => {
          const { deleted } = entry;
          const name = nameOfDeleted(deleted);
          return (
            <li key={entry.id}>
              <p>
                <b>{name}</b>
                <small>
                  {deleted.kind === "file" ? `A file of ${deleted.workspaceName}` : "A workspace"} ·
                  deleted {printMoment(deleted.deletedAt)}
                </small>
              </p>
              <Button look="quiet" aria-label={`Restore ${name}`} onClick={() => onRestore(entry)}>
                <ArchiveRestore /> Restore
              </Button>
              <IconButton
                label={`Delete ${name} for good`}
                icon={X}
                onClick={() => setDoomed([entry])}
              />
            </li>
          );
        })}
      </ul>
      <Button look="quiet" onClick={() => setDoomed(entries)}>
        Empty the bin…
      </Button>
      {doomed && (
        <Dialog title="Delete for good?" onClose={() => setDoomed(undefined)}>
          <p>
            {listedSome(doomed.map(({ deleted }) => nameOfDeleted(deleted)))} cannot be brought back
            after this.
          </p>
          <footer>
            <Button onClick={() => setDoomed(undefined)}>Cancel</Button>
            <Button look="primary" onClick={confirm}>
              Delete for good
            </Button>
          </footer>
        </Dialog>
      )}
    </details>
  );
}

export function nameOfDeleted(deleted: Deleted): string {
  if (deleted.kind === "file") return deleted.file.name;
  return readWorkspace(deleted.stored)?.workspace.name ?? "An unreadable workspace";
}
