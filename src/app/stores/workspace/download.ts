import { scenarioFileOf, writeArchive } from "../../../workspace/archive.ts";
import { allowedPart, baseNameOf } from "../../../workspace/file-names.ts";
import { readWorkspace } from "../../../workspace/stored-format.ts";
import type { Workspace } from "../../../workspace/workspace.ts";
import { workspaceStorage } from "../storage/workspace-storage.ts";
import { useWorkspace } from "./workspace-store.ts";

export function download(name: string, content: BlobPart): void {
  const link = document.createElement("a");
  link.download = baseNameOf(name);
  link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  link.click();
  // Some browsers read the address only after the click has been handled.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function downloadScenario(workspace: Workspace): void {
  const { name, text } = scenarioFileOf(workspace);
  download(name, text);
}

/** The open workspace, and every other one that storage has refused. */
export function downloadMyWork(): void {
  const open = useWorkspace.getState();
  const others = workspaceStorage
    .unsavedIds()
    .filter((id) => id !== open.id)
    .map((id) => workspaceStorage.read(id));
  for (const saved of others.map(readWorkspace)) if (saved) downloadWorkspace(saved.workspace);
  downloadWorkspace(open);
}

export function downloadWorkspace(workspace: Workspace): void {
  download(`${allowedPart(workspace.name)}.zip`, writeArchive(workspace));
}
