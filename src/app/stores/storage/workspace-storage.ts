import { create } from "zustand";
import { readWorkspace } from "../../../workspace/stored-format.ts";
import { resolve } from "./change.ts";
import { Database } from "./database.ts";
import { isLocalText } from "./local-texts.ts";
import { freeWorkspaceName } from "./saved-list.ts";
import { TextStorage, type StorageStatus } from "./text-storage.ts";

/** In milliseconds. If the database has not answered by then, the page opens without it for now. */
const OPENING_LIMIT = 4000;

interface StorageState extends StorageStatus {
  /** Goes up with each change of the saved workspaces. */
  readonly revision: number;
  /** The last version that could not be merged with another tab's, until the user has seen that. */
  readonly copy?: { readonly name: string; readonly from?: string; readonly to?: string };
}

export const useStorageStatus = create<StorageState>(() => ({
  isBlocked: false,
  hasUnsavedWork: false,
  revision: 0,
}));

let otherTabs: BroadcastChannel | undefined;

const database = new Database((change, stored) =>
  resolve(change, stored, (wanted) =>
    freeWorkspaceName(`${wanted}, second copy`, workspaceStorage),
  ),
);

/** The saved workspaces and the bin, as texts. */
export const workspaceStorage: TextStorage = new TextStorage(database, {
  onChange: (status) =>
    useStorageStatus.setState(({ revision }) => ({ ...status, revision: revision + 1 })),
  onCommit: (id) => otherTabs?.postMessage(id),
  onCopy: (text, move) =>
    useStorageStatus.setState({
      copy: { name: readWorkspace(text)?.workspace.name ?? "Cannot be opened", ...move },
    }),
});

/** Reads what is saved, and from then on follows the other tabs. */
export async function startStorage(): Promise<void> {
  const refresh = (): void => void workspaceStorage.refresh();
  try {
    otherTabs = new BroadcastChannel("psamathe");
    otherTabs.addEventListener(
      "message",
      ({ data }) => void workspaceStorage.refreshOne(String(data)),
    );
  } catch {
    // Some frames have none. They catch up when they get the focus.
  }
  addEventListener(
    "storage",
    ({ key, newValue }) => isLocalText(key) && newValue !== null && refresh(),
  );
  // A tab that the browser had put to sleep has missed its messages.
  addEventListener("focus", refresh);
  addEventListener("pageshow", ({ persisted }) => persisted && refresh());
  addEventListener("pagehide", () => workspaceStorage.writeJournal());
  document.addEventListener("visibilitychange", () =>
    document.hidden ? workspaceStorage.writeJournal() : refresh(),
  );
  await Promise.race([
    workspaceStorage.refresh(),
    new Promise((done) => setTimeout(done, OPENING_LIMIT)),
  ]);
}
