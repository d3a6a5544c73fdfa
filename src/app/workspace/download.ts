import { scenarioFileOf, writeArchive } from "./archive.ts";
import { freeName } from "./file-names.ts";
import type { Workspace } from "./workspace.ts";

export function download(name: string, content: BlobPart): void {
  const link = document.createElement("a");
  link.download = name;
  link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  link.click();
  // Some browsers read the address only after the click has been handled.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function downloadScenario(workspace: Workspace): void {
  const { name, text } = scenarioFileOf(workspace);
  download(name, text);
}

export function downloadWorkspace(workspace: Workspace): void {
  download(freeName(`${workspace.name}.zip`, []), writeArchive(workspace));
}
