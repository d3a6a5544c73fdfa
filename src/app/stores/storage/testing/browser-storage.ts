// For tests only: what a browser's tabs share.
import "fake-indexeddb/auto";
import { IDBObjectStore } from "fake-indexeddb";
import { vi } from "vitest";
import { writeWorkspace } from "../../../../workspace/stored-format.ts";
import { workspaceOf, type Workspace } from "../../../../workspace/workspace.ts";
import { resolve } from "../change.ts";
import { Database } from "../database.ts";
import { listSaved } from "../saved-list.ts";
import { TextStorage } from "../text-storage.ts";

/** Gives a new `localStorage`, whose items are returned. */
export function stubLocalStorage(): Map<string, string> {
  const items = new Map<string, string>();
  vi.stubGlobal("localStorage", {
    get length() {
      return items.size;
    },
    key: (index: number) => [...items.keys()][index] ?? null,
    getItem: (key: string) => items.get(key) ?? null,
    removeItem: (key: string) => items.delete(key),
    setItem: (key: string, text: string) => items.set(key, text),
  });
  return items;
}

/** Makes the database refuse every write, until the returned function is called. */
export function fillDatabase(): () => void {
  const put = vi.spyOn(IDBObjectStore.prototype, "put").mockImplementation(() => {
    throw new DOMException("Full", "QuotaExceededError");
  });
  return () => put.mockRestore();
}

export interface OtherTab {
  readonly storage: TextStorage;
  /** The texts of the copies that it has announced. */
  readonly copies: string[];
}

export async function openTab(): Promise<OtherTab> {
  const copies: string[] = [];
  const database = new Database((change, stored) =>
    resolve(change, stored, (name) => `${name} copy`),
  );
  const storage = new TextStorage(database, {
    onChange() {},
    onCommit() {},
    onCopy: (text) => copies.push(text),
  });
  await storage.refresh();
  return { storage, copies };
}

export function jar(text: string): Workspace {
  return workspaceOf("Jar", { name: "a.flow", text }, []);
}

export function savedJar(text: string): string {
  return writeWorkspace({ workspace: jar(text), savedAt: 1 });
}

/** The first file's text in each listed workspace, by its name. */
export function listedTexts(storage: TextStorage): Record<string, string> {
  return Object.fromEntries(
    listSaved(storage).map(({ saved, stored }) => [
      saved?.workspace.name ?? "unreadable",
      saved?.workspace.files[0].text ?? stored,
    ]),
  );
}
