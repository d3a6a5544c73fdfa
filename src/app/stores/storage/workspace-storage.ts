import { create } from "zustand";

const PREFIX = "psamathe.workspace.";

type Store = Pick<Storage, "getItem" | "setItem" | "removeItem" | "key" | "length">;

interface Refused {
  readonly text: string;
  /** What storage held in its place at the time. */
  readonly over: string | undefined;
}

interface StorageStatus {
  /** Storage cannot even be read. */
  readonly isBlocked: boolean;
  /** Some work exists only in this tab. */
  readonly hasUnsavedWork: boolean;
  /** Goes up with each change of the saved workspaces. */
  readonly revision: number;
}

export const useStorageStatus = create<StorageStatus>(() => ({
  isBlocked: false,
  hasUnsavedWork: false,
  revision: 0,
}));

/**
 * The saved workspaces, as texts. Each has a key of its own and there is no index, so tabs cannot
 * undo each other's additions. What storage refuses stays in memory for as long as the tab lives.
 */
class WorkspaceStorage {
  private readonly refused = new Map<string, Refused>();

  /** `storage` is a function, because even naming `localStorage` throws where it is blocked. */
  constructor(private readonly storage: () => Store) {}

  ids(): string[] {
    const keys = this.look((store) =>
      Array.from({ length: store.length }, (_, at) => store.key(at)),
    );
    const stored = keys?.flatMap((key) =>
      key?.startsWith(PREFIX) ? key.slice(PREFIX.length) : [],
    );
    return [...new Set([...(stored ?? []), ...this.refused.keys()])];
  }

  read(id: string): string | undefined {
    this.stepAside();
    return this.refused.get(id)?.text ?? this.stored(id);
  }

  /** The texts that exist only in this tab. */
  unsavedTexts(): string[] {
    return [...this.refused.values()].map(({ text }) => text);
  }

  write(id: string, text: string): void {
    this.stepAside();
    this.refused.set(id, { text, over: this.stored(id) });
    this.flush();
  }

  remove(id: string): void {
    this.refused.delete(id);
    this.look((store) => store.removeItem(PREFIX + id));
    this.flush();
  }

  /** Also tries again with what was refused before, since there may be room now. */
  private flush(): void {
    this.stepAside();
    for (const [id, { text }] of this.refused) {
      try {
        this.storage().setItem(PREFIX + id, text);
        this.refused.delete(id);
      } catch {
        // It stays in `refused`, which is announced.
      }
    }
    const hasUnsavedWork = this.refused.size > 0;
    useStorageStatus.setState(({ revision }) => ({ hasUnsavedWork, revision: revision + 1 }));
  }

  /** Where another tab has saved meanwhile, the refused version moves to a place of its own. */
  private stepAside(): void {
    for (const [id, { text, over }] of this.refused) {
      const stored = this.stored(id);
      if (stored === undefined || stored === over) continue;
      this.refused.delete(id);
      this.refused.set(newId(), { text, over: undefined });
    }
  }

  private stored(id: string): string | undefined {
    return this.look((store) => store.getItem(PREFIX + id)) ?? undefined;
  }

  private look<Found>(use: (store: Store) => Found): Found | undefined {
    try {
      return use(this.storage());
    } catch {
      if (!useStorageStatus.getState().isBlocked) useStorageStatus.setState({ isBlocked: true });
      return undefined;
    }
  }
}

export const workspaceStorage = new WorkspaceStorage(() => localStorage);

export function newId(): string {
  // `randomUUID` is missing on a page that is served over plain HTTP.
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}
