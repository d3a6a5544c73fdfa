import { create } from "zustand";
import { deleteFile } from "../workspace/file-actions.ts";
import { importFiles, type FileNews } from "../workspace/import-files.ts";

interface NumberedNews extends FileNews {
  readonly id: number;
}

export const useNews = create<readonly NumberedNews[]>(() => []);

let newsCount = 0;

/** Older news makes way, unless it holds the only way back. */
function report(news: readonly FileNews[]): void {
  const numbered = news.map((each) => ({ ...each, id: ++newsCount }));
  useNews.setState((older) => [...numbered, ...older.filter(({ undo }) => undo)], true);
}

export function dismissNews(id: number): void {
  useNews.setState((news) => news.filter((each) => each.id !== id), true);
}

export function importAndReport(files: FileList | null): void {
  void importFiles([...(files ?? [])]).then(report);
}

export function deleteAndReport(name: string): void {
  const undo = deleteFile(name);
  if (undo) report([{ message: `Deleted ${name}.`, undo }]);
}
