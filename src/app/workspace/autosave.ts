import { create } from "zustand";
import { readWorkspace, writeWorkspace } from "./stored-format.ts";
import { replaceWorkspace, useWorkspace } from "./workspace-store.ts";

export const WORKSPACE_KEY = "psamathe.workspace.default";

export type SaveTrouble =
  | { readonly kind: "refused" }
  /** Nothing is saved over `stored` until the user says so. */
  | { readonly kind: "unreadable"; readonly stored: string };

export const useSaving = create<{ readonly trouble?: SaveTrouble }>(() => ({}));

type Store = Pick<Storage, "getItem" | "setItem">;

/**
 * Keeps the workspace and the browser's storage the same. Tabs follow each other's changes, so
 * none saves an old workspace over a newer one.
 */
export class Autosave {
  /** What storage held when we last read or wrote it. */
  private known: string | null = null;
  private isLoading = false;

  /** `storage` is a function, because even naming `localStorage` throws where it is blocked. */
  constructor(private readonly storage: () => Store) {}

  /** Returns the way to stop. */
  start(): () => void {
    this.load();
    return useWorkspace.subscribe(() => {
      if (!this.isLoading && useSaving.getState().trouble?.kind !== "unreadable") this.save();
    });
  }

  /** Takes over what is stored, if that has changed. */
  load(): void {
    // Work that could not be saved exists only here.
    if (useSaving.getState().trouble) return;
    let stored: string | null;
    try {
      stored = this.storage().getItem(WORKSPACE_KEY);
    } catch {
      useSaving.setState({ trouble: { kind: "refused" } });
      return;
    }
    if (stored === null || stored === this.known) return;
    this.known = stored;
    const workspace = readWorkspace(stored);
    if (!workspace) {
      useSaving.setState({ trouble: { kind: "unreadable", stored } });
      return;
    }
    this.isLoading = true;
    replaceWorkspace(workspace);
    this.isLoading = false;
  }

  save(): void {
    const text = writeWorkspace(useWorkspace.getState());
    try {
      this.storage().setItem(WORKSPACE_KEY, text);
      this.known = text;
      useSaving.setState({ trouble: undefined });
    } catch {
      useSaving.setState({ trouble: { kind: "refused" } });
    }
  }
}

export const autosave = new Autosave(() => localStorage);
