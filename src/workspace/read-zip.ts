// Heavy: import it only when a zip is to be read.
import {
  ERR_ENCRYPTED_CENTRAL_DIRECTORY,
  ERR_UNSUPPORTED_COMPRESSION,
  Uint8ArrayReader,
  ZipReader,
  type FileEntry,
} from "@zip.js/zip.js/lib/zip-core-native.js";
import { errorMessage } from "../text/error-message.ts";
import { refusal, success, type Result } from "../text/result.ts";
import { stemOf } from "./file-names.ts";
import { readFolder, type FolderEntry, type ReadFolder } from "./read-folder.ts";

const LOCKED = "It has a password. Unpack it, and drop the folder or its files here.";

export async function readZip(zipName: string, bytes: Uint8Array): Promise<Result<ReadFolder>> {
  const entries = await entriesIn(bytes);
  return entries.ok ? readFolder(stemOf(zipName), entries.value) : entries;
}

export async function entriesIn(bytes: Uint8Array): Promise<Result<FolderEntry[]>> {
  // Nothing is written to disk, and a name that a workspace cannot have is changed and reported.
  const options = {
    useWebWorkers: false,
    checkCrc32: true,
    filenameValidation: "tolerant",
  } as const;
  try {
    const entries = await new ZipReader(new Uint8ArrayReader(bytes), options).getEntries();
    return success(entries.flatMap((entry) => (entry.directory ? [] : [folderEntry(entry)])));
  } catch (error) {
    const isLocked = errorMessage(error) === ERR_ENCRYPTED_CENTRAL_DIRECTORY;
    return refusal(isLocked ? LOCKED : "It is damaged, or not a zip file.");
  }
}

function folderEntry(entry: FileEntry): FolderEntry {
  const path = entry.filename.replaceAll("\\", "/").replace(/^\.\//, "");
  const read = async (): Promise<Result<Uint8Array>> => {
    if (entry.encrypted) return refusal(LOCKED);
    try {
      return success(new Uint8Array(await entry.arrayBuffer()));
    } catch (error) {
      return refusal(
        errorMessage(error) === ERR_UNSUPPORTED_COMPRESSION
          ? `${path} is compressed in a way that browsers cannot read. Zip it again with the usual method, Deflate.`
          : `It is damaged: ${path} is not what was packed.`,
      );
    }
  };
  return { path, bytes: entry.uncompressedSize, isLink: entry.symlink, read };
}
