import { create } from "zustand";
import type { SourceFile, Step } from "../../chain/index.ts";
import { showCode, useView } from "../shell/view-store.ts";
import { deleteFile } from "../workspace/file-actions.ts";
import { importFiles, type FileNotice } from "../workspace/import-files.ts";
import { onOpening, replaceWorkspace, useWorkspace } from "../workspace/workspace-store.ts";
import { workspaceOf } from "../workspace/workspace.ts";

interface NumberedNotice extends FileNotice {
  readonly id: number;
}

export const useFileNotices = create<readonly NumberedNotice[]>(() => []);

let noticeCount = 0;

// An undo must not put a file into another workspace.
onOpening(() => useFileNotices.setState([], true));

/** Replaces older notices, except those that offer an undo. */
function report(notices: readonly FileNotice[]): void {
  const numbered = notices.map((each) => ({ ...each, id: ++noticeCount }));
  useFileNotices.setState((older) => [...numbered, ...older.filter(({ undo }) => undo)], true);
}

export function dismissNotice(id: number): void {
  useFileNotices.setState((notices) => notices.filter((each) => each.id !== id), true);
}

export function importAndReport(files: FileList | null): void {
  void importFiles([...(files ?? [])]).then((notices) => {
    // A file that simply joins a comparison is seen there.
    if (notices.length > 0 || useView.getState().sideTab !== "Compare") showCode();
    report(notices);
  });
}

/** Makes `file` and `steps` all that the workspace holds, until that is undone. */
export function replaceAndReport(file: SourceFile, steps: readonly Step[], message: string): void {
  const { name, files, openFile, steps: earlier } = useWorkspace.getState();
  replaceWorkspace(workspaceOf(name, file, steps));
  showCode();
  report([{ message, undo: () => replaceWorkspace({ name, files, openFile, steps: earlier }) }]);
}

export function deleteAndReport(name: string): void {
  const undo = deleteFile(name);
  if (undo) report([{ message: `Deleted ${name}.`, undo }]);
}
