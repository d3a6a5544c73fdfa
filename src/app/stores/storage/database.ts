import { openDB, type DBSchema, type IDBPDatabase, type IDBPTransaction } from "idb";
import { newId } from "../../../workspace/workspace.ts";
import type { Change, Resolution } from "./change.ts";

const NAME = "psamathe";
const VERSION = 1;
/** A change is tried again only by a tab that finds it in a journal, so soon after it was made. */
const REMEMBERED_CHANGES = 50;

// Browsers hold the database in this form. A change needs a new version, and an upgrade from this one.
interface Schema extends DBSchema {
  /** Saved workspaces and the bin's entries, with the keys of their last changes. */
  texts: { key: string; value: { readonly text: string; readonly changes: readonly string[] } };
  /** By id, the text that was last taken over from `localStorage`. */
  imported: { key: string; value: string };
}

type Transaction = IDBPTransaction<Schema, ["texts", "imported"], "readwrite">;

export type Resolver = (change: Change, stored: string | undefined) => Resolution;

/** IndexedDB, in which a text is read and written in one transaction, so that no tab comes between. */
export class Database {
  private connection: Promise<IDBPDatabase<Schema>> | undefined;

  constructor(private readonly resolver: Resolver) {}

  async readAll(): Promise<Map<string, string>> {
    const { store } = (await this.open()).transaction("texts");
    const [ids, records] = await Promise.all([store.getAllKeys(), store.getAll()]);
    return new Map(ids.map((id, index) => [id, records[index]?.text ?? ""]));
  }

  async read(id: string): Promise<string | undefined> {
    return (await (await this.open()).get("texts", id))?.text;
  }

  commit(change: Change): Promise<Resolution> {
    return this.transact((transaction) => this.apply(transaction, change));
  }

  /**
   * Takes over what releases without a database have saved, and what their tabs have changed since.
   * Returns the copies that had to be made.
   */
  importTexts(texts: ReadonlyMap<string, string>): Promise<string[]> {
    return this.transact(async (transaction) => {
      const imported = transaction.objectStore("imported");
      const copies: string[] = [];
      for (const id of await imported.getAllKeys()) if (!texts.has(id)) await imported.delete(id);
      for (const [id, text] of texts) {
        const base = await imported.get(id);
        if (base === text) continue;
        const { copy } = await this.apply(transaction, { key: newId(), id, base, text });
        if (copy !== undefined) copies.push(copy);
        await imported.put(text, id);
      }
      return copies;
    });
  }

  private async apply(transaction: Transaction, change: Change): Promise<Resolution> {
    const texts = transaction.objectStore("texts");
    const { key, id } = change;
    const [stored, copied] = await Promise.all([texts.get(id), texts.get(key)]);
    if (copied || stored?.changes.includes(key)) return { text: stored?.text, copy: copied?.text };

    const { text, copy } = this.resolver(change, stored?.text);
    if (copy !== undefined) await texts.put({ text: copy, changes: [] }, key);
    else if (text === undefined) await texts.delete(id);
    else {
      const changes = [...(stored?.changes ?? []), key].slice(-REMEMBERED_CHANGES);
      await texts.put({ text, changes }, id);
    }
    return { text, copy };
  }

  private async transact<Result>(
    work: (transaction: Transaction) => Promise<Result>,
  ): Promise<Result> {
    const transaction = (await this.open()).transaction(["texts", "imported"], "readwrite");
    const [result] = await Promise.all([work(transaction), transaction.done]);
    return result;
  }

  private async open(): Promise<IDBPDatabase<Schema>> {
    const forget = (): void => (this.connection = undefined);
    const connection = (this.connection ??= openDB<Schema>(NAME, VERSION, {
      upgrade(database) {
        database.createObjectStore("texts");
        database.createObjectStore("imported");
      },
      // A later release wants to upgrade it.
      blocking: () => void connection.then((database) => database.close()).finally(forget),
      terminated: forget,
    }));
    connection.catch(forget);
    return connection;
  }
}
