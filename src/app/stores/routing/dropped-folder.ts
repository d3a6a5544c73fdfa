import { refusal, success, type Result } from "../../../text/result.ts";
import { grouped } from "../../../text/words.ts";
import type { FolderEntry } from "../../../workspace/read-folder.ts";

/** Whatever their kind. Listing more would take long. */
const MAX_ENTRIES = 10_000;

/** Every file under a folder that was dropped on the page. */
export async function entriesUnder(
  folder: FileSystemDirectoryEntry,
): Promise<Result<FolderEntry[]>> {
  const found: FolderEntry[] = [];
  const queue: FileSystemEntry[] = [folder];
  try {
    for (const entry of queue) {
      if (queue.length > MAX_ENTRIES)
        return refusal(
          `It holds more than the limit of ${grouped(MAX_ENTRIES)} files and folders.`,
        );
      if (isFolder(entry)) queue.push(...(await childrenOf(entry)));
      else if (isFile(entry)) {
        const file = await new Promise<File>((resolve, reject) => entry.file(resolve, reject));
        const path = entry.fullPath.slice(folder.fullPath.length + 1);
        found.push(entryOf(file, path));
      }
    }
  } catch {
    return refusal("It could not be read, or has been moved.");
  }
  return success(found.toSorted((a, b) => a.path.localeCompare(b.path)));
}

export function isFolder(entry: FileSystemEntry | null): entry is FileSystemDirectoryEntry {
  return entry?.isDirectory ?? false;
}

function isFile(entry: FileSystemEntry): entry is FileSystemFileEntry {
  return entry.isFile;
}

/** A reader gives them in batches, and then an empty one. */
async function childrenOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const children: FileSystemEntry[] = [];
  while (children.length <= MAX_ENTRIES) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) break;
    children.push(...batch);
  }
  return children;
}

export async function readBytes(file: File): Promise<Result<Uint8Array>> {
  try {
    return success(new Uint8Array(await file.arrayBuffer()));
  } catch {
    return refusal(`${file.name} could not be read. It may have been moved.`);
  }
}

export function entryOf(file: File, path: string): FolderEntry {
  return { path, bytes: file.size, read: () => readBytes(file) };
}
