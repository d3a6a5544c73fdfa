import { readdirSync, statSync, type Stats } from "node:fs";
import { basename, join, resolve } from "node:path";
import type { Source } from "../exercise/grading/collect.ts";
import { errorMessage } from "../text/error-message.ts";
import { refusal, success, type Result } from "../text/result.ts";
import { grouped } from "../text/words.ts";
import type { FolderEntry } from "../workspace/read-folder.ts";
import { wrongUsage } from "./output.ts";
import { readStart, unreadableFile } from "./read-files.ts";
import { isLink } from "./read-packed.ts";

const MAX_ENTRIES = 100_000;

/** What `grade` was given. A file is called by its own name, unless another has that too. */
export function answerSources(names: readonly string[]): Source[] {
  const links = names.filter(isLink);
  const isFolder = (name: string): boolean => !isLink(name) && statsOf(name).isDirectory();
  return names.map((name, index): Source => {
    if (links.includes(name)) {
      const number = names.slice(0, index + 1).filter((each) => links.includes(each)).length;
      return { kind: "link", name: `link ${number}`, link: name };
    }
    const own = basename(resolve(name));
    const isShared = names.some((other) => other !== name && basename(other) === own);
    const shown = isShared ? name.replaceAll("\\", "/") : own;
    return isFolder(name)
      ? { kind: "folder", name: shown, entries: entriesUnder(name) }
      : { kind: "file", entry: entryOf(name, shown, statsOf(name)) };
  });
}

function statsOf(name: string): Stats {
  try {
    return statSync(name);
  } catch (error) {
    throw unreadableFile(name, error);
  }
}

/** Symbolic links are not followed, since an unpacked answer can hold one that leads anywhere. */
function entriesUnder(root: string): FolderEntry[] {
  const entries: FolderEntry[] = [];
  const folders = [""];
  for (const folder of folders) {
    try {
      for (const child of readdirSync(join(root, folder), { withFileTypes: true })) {
        const path = folder + child.name;
        if (child.name.startsWith(".")) continue;
        if (child.isDirectory()) folders.push(`${path}/`);
        else
          entries.push(
            entryOf(
              join(root, path),
              path,
              child.isFile() ? statSync(join(root, path)) : undefined,
            ),
          );
      }
    } catch (error) {
      throw unreadableFile(join(root, folder), error);
    }
    if (entries.length + folders.length > MAX_ENTRIES)
      throw wrongUsage(
        `${root} holds more than the limit of ${grouped(MAX_ENTRIES)} files and folders.`,
      );
  }
  return entries;
}

function entryOf(file: string, path: string, stats: Stats | undefined): FolderEntry {
  const read = (): Result<Uint8Array> => {
    if (!stats?.isFile()) return refusal(`${path} is not a plain file.`);
    try {
      return success(readStart(file, stats.size));
    } catch (error) {
      return refusal(errorMessage(error));
    }
  };
  return { path, bytes: stats?.size ?? 0, read: () => Promise.resolve(read()) };
}
