import type { Workspace } from "./workspace.ts";

export function downloadText(name: string, text: string): void {
  const link = document.createElement("a");
  link.download = name;
  link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  link.click();
  // Some browsers read the address only after the click has been handled.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** The files and their scenario, named as the command line expects them. */
export function downloadWorkspace({ files, steps }: Workspace): void {
  for (const { name, text } of files) downloadText(name, text);
  const stem = files[0].name.replace(/\.\w+$/, "");
  downloadText(`${stem}.scenario.json`, `${JSON.stringify({ version: 1, steps }, null, 2)}\n`);
}
