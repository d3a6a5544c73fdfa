import { create } from "zustand";
import type { Workspace } from "../../../workspace/workspace.ts";
import { useDeletedElsewhere } from "../workspace/adopt-version.ts";
import { deleteFile, restore, restoreFileOfOpenWorkspace } from "../workspace/bin.ts";
import { onOpening, replaceWorkspace, useWorkspace } from "../workspace/workspace-store.ts";
import { showCode } from "./view-store.ts";

interface NumberedNotice extends FileNotice {
  readonly id: number;
}

export const useFileNotices = create<readonly NumberedNotice[]>(() => []);

let noticeCount = 0;

// An undo must not put a file into another workspace.
onOpening(() => useFileNotices.setState([], true));

useDeletedElsewhere.subscribe(({ file }) => {
  const undo = file && ((): void => restoreFileOfOpenWorkspace(file));
  const message = file
    ? `Another tab has deleted ${file.name}, which was open here.`
    : "Another tab has deleted this workspace. It is in the bin, and an edit here saves it again.";
  reportFileNotices([{ message, undo }]);
});

/** Replaces older notices, except those that offer an undo. */
export function reportFileNotices(notices: readonly FileNotice[]): void {
  const numbered = notices.map((each) => ({ ...each, id: ++noticeCount }));
  useFileNotices.setState((older) => [...numbered, ...older.filter(({ undo }) => undo)], true);
}

export function dismissNotice(id: number): void {
  useFileNotices.setState((notices) => notices.filter((each) => each.id !== id), true);
}

/** Makes that all that the workspace holds, until it is undone. */
export function replaceAndReport(content: Workspace, message: string): void {
  const { name, files, openFile, steps: earlier } = useWorkspace.getState();
  replaceWorkspace({ ...content, name });
  showCode();
  reportFileNotices([
    { message, undo: () => replaceWorkspace({ name, files, openFile, steps: earlier }) },
  ]);
}

export function deleteAndReport(name: string): void {
  const entry = deleteFile(name);
  if (entry === undefined) return;
  const message = `Deleted ${name}. It is in the bin, under the list of workspaces.`;
  reportFileNotices([{ message, undo: () => restore(entry) }]);
}

/** What the user should know of something that was done to the files. */
export interface FileNotice {
  readonly message: string;
  readonly isRefusal?: boolean;
  readonly undo?: () => void;
}
