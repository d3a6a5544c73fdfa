import { readdirSync, readFileSync, statSync, type Dirent, type Stats } from "node:fs";
import { attempt } from "../text/attempt.ts";
import { decodeFile, MAX_FILE_BYTES, tooLarge } from "../text/decode.ts";
import { errorMessage } from "../text/error-message.ts";
import { refusal, success, type Result } from "../text/result.ts";
import { isPsamathe } from "../text/source-file.ts";
import { baseNameOf } from "../workspace/file-names.ts";
import { Document } from "./document.ts";
import { pathOfName, uriOfName } from "./file-names.ts";

export const SEARCH_LIMITS = { entries: 20_000, files: 1_000, megabytes: 16 } as const;

export interface Search {
  readonly names: readonly string[];
  /** False if it stopped at a limit. */
  readonly isComplete: boolean;
}

/** Saved files, by their names. Each is read again only when it has changed. */
export class Disk {
  private readonly known = new Map<string, { stamp: string; file: Result<Document> }>();

  /** Nothing if there is no such file. */
  read(name: string): Result<Document> | undefined {
    const stats = statsOf(name);
    // Reading a pipe or a device might never end.
    if (!stats?.isFile()) {
      this.known.delete(name);
      return undefined;
    }
    const stamp = [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join();
    const known = this.known.get(name);
    const file = known?.stamp === stamp ? known.file : readDocument(name, stats.size);
    this.known.set(name, { stamp, file });
    return file;
  }
}

/** The `.flow` files in and below the folders, the nearest first. A folder's name ends in `/`. */
export function searchFolders(folders: readonly string[]): Search {
  const names: string[] = [];
  const queue = new Set(folders);
  let [entries, bytes] = [0, 0];
  for (const folder of queue) {
    for (const entry of entriesOf(folder)) {
      const name = folder + entry.name;
      // A link to a folder is no folder here, so no circle is followed.
      if (entry.isDirectory()) {
        if (!entry.name.startsWith(".") && entry.name !== "node_modules") queue.add(`${name}/`);
      } else if (entry.isFile() && isPsamathe({ name })) {
        names.push(name);
        bytes += Math.min(statsOf(name)?.size ?? 0, MAX_FILE_BYTES);
      }
      const isOverLimit =
        ++entries > SEARCH_LIMITS.entries ||
        names.length > SEARCH_LIMITS.files ||
        bytes > SEARCH_LIMITS.megabytes * 2 ** 20;
      if (isOverLimit) return { names, isComplete: false };
    }
  }
  return { names, isComplete: true };
}

/** None if the folder cannot be read. */
export function entriesOf(folder: string): Dirent[] {
  return attempt(() => readdirSync(pathOfName(folder), { withFileTypes: true })) ?? [];
}

function statsOf(name: string): Stats | undefined {
  return attempt(() => statSync(pathOfName(name)));
}

function readDocument(name: string, size: number): Result<Document> {
  const shown = baseNameOf(name);
  if (size > MAX_FILE_BYTES) return refusal(tooLarge(shown));
  try {
    const text = decodeFile(shown, readFileSync(pathOfName(name)));
    return text.ok ? success(new Document(uriOfName(name), name, text.value)) : text;
  } catch (error) {
    return refusal(`${shown} cannot be read. ${errorMessage(error)}`);
  }
}
