import type { ShownFile } from "../../../editor/document.ts";
import { idOf, type WorkspaceFile } from "../../../workspace/workspace.ts";
import { isFromOtherTab } from "./adopt-version.ts";
import { useWorkspace } from "./workspace-store.ts";

/** The key differs for each opening, so that no undo leads into another workspace. */
export function shownFile(file: WorkspaceFile): ShownFile {
  const key = `${useWorkspace.getState().opening} ${idOf(file)}`;
  return { key, name: file.name, text: file.text, isForeign: isFromOtherTab(file) };
}
