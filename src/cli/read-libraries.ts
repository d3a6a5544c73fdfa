import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { LibraryFiles } from "../api/scilla.ts";
import { refusal, success } from "../text/result.ts";
import { extensionOf } from "../text/source-file.ts";
import { grouped } from "../text/words.ts";
import { errorCode, Refusal, wrongUsage } from "./output.ts";
import { readText } from "./read-files.ts";

const MAX_LIBRARIES = 1000;

/** Scilla's libraries on the disk, of which those in `folders` are shared. Each is read when it is imported. */
export function librariesOnDisk(folders: readonly string[]): LibraryFiles {
  const shared = folders.flatMap(librariesIn);
  if (shared.length > MAX_LIBRARIES)
    throw wrongUsage(`--libdir gives more than the limit of ${grouped(MAX_LIBRARIES)} libraries.`);
  return {
    shared,
    read(path) {
      try {
        return existsSync(path) ? success(readText(path)) : undefined;
      } catch (error) {
        if (error instanceof Refusal) return refusal(error.message);
        throw error;
      }
    },
  };
}

function librariesIn(folder: string): string[] {
  try {
    // A Mac leaves hidden files such as `._Utils.scillib` beside the real ones.
    return readdirSync(folder)
      .filter((name) => extensionOf(name) === ".scillib" && !name.startsWith("."))
      .toSorted()
      .map((name) => join(folder, name));
  } catch (error) {
    const code = errorCode(error);
    const cause = { ENOENT: "does not exist", ENOTDIR: "is not a folder" }[code];
    throw wrongUsage(`--libdir ${folder} ${cause ?? `cannot be read (${code})`}.`);
  }
}
