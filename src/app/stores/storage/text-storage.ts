import { quietly } from "../../../workers/quietly.ts";
import { newId } from "../../../workspace/workspace.ts";
import type { Change } from "./change.ts";
import type { Database } from "./database.ts";
import {
  earlierWorkspaces,
  removeEarlierWorkspace,
  takeJournals,
  writeJournal,
} from "./local-texts.ts";

export interface StorageStatus {
  /** Storage cannot even be read. */
  readonly isBlocked: boolean;
  /** Storage has refused some work, which exists only in this tab. */
  readonly hasUnsavedWork: boolean;
}

export interface StorageListener {
  /** Some text, or the status, has changed. */
  onChange(status: StorageStatus): void;
  /** This tab has committed a change, of which the others should hear. */
  onCommit(id: string): void;
  /** A change of `from` could not be merged. It and those after it now go to `to`. */
  onCopy(text: string, move?: { readonly from: string; readonly to: string }): void;
}

/**
 * One tab's view of the stored texts. It answers at once, from a copy of the database with this
 * tab's own changes on top, and commits those one after another. What is refused stays to be tried again.
 */
export class TextStorage {
  private readonly tab = newId();
  private stored = new Map<string, string>();
  private pending: Change[] = [];
  /** These may have reached the database, so no later edit can be folded into them. */
  private readonly sealed = new Set<string>();
  private hasJournal = false;
  private status: StorageStatus = { isBlocked: false, hasUnsavedWork: false };
  private queue: Promise<void> = Promise.resolve();

  constructor(
    private readonly database: Database,
    private readonly listener: StorageListener,
  ) {}

  ids(): string[] {
    const all = new Set([...this.stored.keys(), ...this.pending.map(({ id }) => id)]);
    return [...all].filter((id) => this.read(id) !== undefined);
  }

  read(id: string): string | undefined {
    const change = this.pending.findLast((each) => each.id === id);
    return change ? change.text : this.stored.get(id);
  }

  /** The ids of the texts that exist only in this tab. */
  unsavedIds(): string[] {
    return [...new Set(this.pending.map(({ id }) => id))];
  }

  /** `base` is the text that the new one was made from. Without a `text`, it is deleted. */
  write(id: string, text: string | undefined, base = this.read(id)): void {
    const last = this.pending.findLast((each) => each.id === id);
    if (last && last.text === base && !this.sealed.has(last.key))
      this.pending = this.pending.map((each) => (each === last ? { ...last, text } : each));
    else this.pending.push({ key: newId(), id, base, text });
    if (text === undefined) removeEarlierWorkspace(id);
    this.listener.onChange(this.status);
    void this.inTurn(() => this.commitAll());
  }

  /** Reads everything anew, and takes over what other tabs have left in `localStorage`. */
  refresh(): Promise<void> {
    return this.inTurn(async () => {
      const earlier = earlierWorkspaces();
      const copies = earlier && (await quietly(() => this.database.importTexts(earlier)));
      const stored = await quietly(() => this.database.readAll());
      // What could not be taken over is still read.
      this.stored = new Map([...(copies ? [] : (earlier ?? [])), ...(stored ?? this.stored)]);
      this.status = { ...this.status, isBlocked: !stored };
      for (const copy of copies ?? []) this.listener.onCopy(copy);
      await takeJournals(this.tab, (changes) =>
        this.takeOver(changes.filter(({ key }) => !this.sealed.has(key))),
      );
      await this.commitAll();
      this.listener.onChange(this.status);
    });
  }

  /** Another tab has changed this text. */
  refreshOne(id: string): Promise<void> {
    return this.inTurn(async () => {
      await quietly(async () => this.remember(id, await this.database.read(id)));
      this.listener.onChange(this.status);
    });
  }

  /** For a tab that may be about to close, which would end the commits under way. */
  writeJournal(): void {
    for (const { key } of this.pending) this.sealed.add(key);
    this.hasJournal = this.pending.length > 0;
    writeJournal(this.tab, this.pending);
  }

  /** Settles once all that has been asked so far is done or refused. */
  settled(): Promise<void> {
    return this.queue;
  }

  /** Another tab's changes join this one's only if they are refused, so that no unmerged text is shown. */
  private async takeOver(changes: readonly Change[]): Promise<void> {
    const refused: Change[] = [];
    for (const change of changes) {
      if (refused.length > 0) refused.push(change);
      else await this.commit(change).catch(() => refused.push(change));
    }
    for (const { key } of refused) this.sealed.add(key);
    this.pending = [...refused, ...this.pending];
  }

  private async commitAll(): Promise<void> {
    if (this.pending.length === 0) return;
    const refused = new Set<string>();
    for (;;) {
      const change = this.pending.find(({ id }) => !refused.has(id));
      if (!change) break;
      const wasSealed = this.sealed.has(change.key);
      this.sealed.add(change.key);
      try {
        await this.commit(change);
        this.sealed.delete(change.key);
        // A deletion makes room.
        if (change.text === undefined) refused.clear();
      } catch {
        refused.add(change.id);
        if (!wasSealed && !this.hasJournal) this.sealed.delete(change.key);
      }
    }
    if (this.hasJournal) this.writeJournal();
    this.status = { ...this.status, hasUnsavedWork: this.pending.length > 0 };
    this.listener.onChange(this.status);
  }

  private async commit(change: Change): Promise<void> {
    const { key, id } = change;
    const { text, copy } = await this.database.commit(change);
    const isOwn = this.pending.includes(change);
    this.pending = this.pending.filter((each) => each !== change);
    this.remember(id, text);
    this.listener.onCommit(copy === undefined ? id : key);
    if (copy === undefined) return;
    this.remember(key, copy);
    if (isOwn)
      this.pending = this.pending.map((each) => (each.id === id ? { ...each, id: key } : each));
    this.listener.onCopy(copy, isOwn ? { from: id, to: key } : undefined);
  }

  private remember(id: string, text: string | undefined): void {
    if (text === undefined) this.stored.delete(id);
    else this.stored.set(id, text);
  }

  /** A read must not overtake a commit, or an older text would seem to be the newer one. */
  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.queue.then(work);
    this.queue = done.catch(() => {});
    return done;
  }
}
