import { create } from "zustand";
import type { SourceFile, Step } from "../../chain/index.ts";
import { showCode, useView } from "../shell/view-store.ts";
import { deleteFile } from "../workspace/file-actions.ts";
import { importFiles, type FileNews } from "../workspace/import-files.ts";
import { onOpening, replaceWorkspace, useWorkspace } from "../workspace/workspace-store.ts";
import { workspaceOf } from "../workspace/workspace.ts";

interface NumberedNews extends FileNews {
  readonly id: number;
}

export const useNews = create<readonly NumberedNews[]>(() => []);

let newsCount = 0;

// An undo must not put a file into another workspace.
onOpening(() => useNews.setState([], true));

/** Older news makes way, unless it holds the only way back. */
function report(news: readonly FileNews[]): void {
  const numbered = news.map((each) => ({ ...each, id: ++newsCount }));
  useNews.setState((older) => [...numbered, ...older.filter(({ undo }) => undo)], true);
}

export function dismissNews(id: number): void {
  useNews.setState((news) => news.filter((each) => each.id !== id), true);
}

export function importAndReport(files: FileList | null): void {
  void importFiles([...(files ?? [])]).then((news) => {
    // A file that simply joins a comparison is seen there.
    if (news.length > 0 || useView.getState().sideTab !== "Compare") showCode();
    report(news);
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
