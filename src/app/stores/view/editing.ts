import type { DocumentOptions } from "../../../editor/document.ts";
import type { Rename } from "../../../text/language-service.ts";
import { followingRename } from "../../model/steps/follow-rename.ts";
import { callableIn, usePipeline } from "../pipeline/pipeline-store.ts";
import { shownFile } from "../workspace/shown-file.ts";
import { editFile, useWorkspace } from "../workspace/workspace-store.ts";

/** How editors change the workspace's files. */
export const EDITING: DocumentOptions = {
  onEdit: takeEdit,
  files: () => useWorkspace.getState().files.map(shownFile),
};

/** `rename` says what the edit has renamed, if anything, so that the steps can follow. */
export function takeEdit(name: string, text: string, rename?: Rename): void {
  const { files, steps } = useWorkspace.getState();
  const { run } = usePipeline.getState();
  const before = { files, steps, ...(run ? callableIn(run) : { contracts: [], deployments: [] }) };
  editFile(name, text, rename && followingRename(before, name, rename));
}
