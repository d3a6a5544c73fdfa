import { stemOf } from "./file-names.ts";
import type { Workspace } from "./workspace.ts";

export function downloadText(name: string, text: string): void {
  const link = document.createElement("a");
  link.download = name;
  link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  link.click();
  // Some browsers read the address only after the click has been handled.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Named after the first file, as the command line expects it. */
export function downloadScenario({ files, steps }: Workspace): void {
  const text = `${JSON.stringify({ version: 1, steps }, null, 2)}\n`;
  downloadText(`${stemOf(files[0].name)}.scenario.json`, text);
}

export function downloadWorkspace(workspace: Workspace): void {
  for (const { name, text } of workspace.files) downloadText(name, text);
  downloadScenario(workspace);
}
