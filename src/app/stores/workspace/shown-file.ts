import type { DocumentOptions, ShownFile } from "../../../editor/document.ts";
import { idOf, type WorkspaceFile } from "../../model/workspace/workspace.ts";
import { isFromOtherTab } from "./adopt-version.ts";
import { editFile, useWorkspace } from "./workspace-store.ts";

/** How editors change the workspace's files. */
export const EDITING: DocumentOptions = {
  onEdit: editFile,
  files: () => useWorkspace.getState().files.map(shownFile),
};

/** The key differs for each opening, so that no undo leads into another workspace. */
export function shownFile(file: WorkspaceFile): ShownFile {
  const key = `${useWorkspace.getState().opening} ${idOf(file)}`;
  return { key, name: file.name, text: file.text, isForeign: isFromOtherTab(file) };
}
