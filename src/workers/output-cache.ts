import { openDB, type DBSchema, type IDBPDatabase } from "idb";
import { quietly } from "./quietly.ts";

export interface CacheLimits {
  readonly entries: number;
  readonly characters: number;
}

export const CACHE_LIMITS: CacheLimits = { entries: 200, characters: 8_000_000 };

interface Use {
  readonly hash: string;
  readonly length: number;
}

interface Schema extends DBSchema {
  outputs: { key: string; value: string };
  /** One list, with the output that was used last at its start. */
  uses: { key: "all"; value: readonly Use[] };
}

/**
 * solc's outputs as JSON, by the hash of their input. Beyond its limits, those that were used least
 * recently go. It only saves time: where storage is blocked or full, nothing is found.
 */
export class OutputCache {
  private database: Promise<IDBPDatabase<Schema>> | undefined;

  constructor(private readonly limits = CACHE_LIMITS) {}

  async read(hash: string): Promise<string | undefined> {
    const output = await quietly(async () => (await this.open()).get("outputs", hash));
    if (output !== undefined) void quietly(() => this.use(hash, output, false));
    return output;
  }

  async write(hash: string, output: string): Promise<void> {
    if (output.length <= this.limits.characters) await quietly(() => this.use(hash, output, true));
  }

  private async use(hash: string, output: string, isNew: boolean): Promise<void> {
    const transaction = (await this.open()).transaction(["outputs", "uses"], "readwrite");
    const outputs = transaction.objectStore("outputs");
    const uses = transaction.objectStore("uses");
    const update = async (): Promise<void> => {
      const others = ((await uses.get("all")) ?? []).filter((use) => use.hash !== hash);
      const all = [{ hash, length: output.length }, ...others];
      let total = 0;
      const kept = all
        .slice(0, this.limits.entries)
        .filter(({ length }) => (total += length) <= this.limits.characters);
      for (const dropped of all.slice(kept.length)) await outputs.delete(dropped.hash);
      if (isNew) await outputs.put(output, hash);
      await uses.put(kept, "all");
    };
    await Promise.all([update(), transaction.done]);
  }

  private open(): Promise<IDBPDatabase<Schema>> {
    return (this.database ??= openDB<Schema>("psamathe-compiled", 1, {
      upgrade(database) {
        database.createObjectStore("outputs");
        database.createObjectStore("uses");
      },
    }));
  }
}
