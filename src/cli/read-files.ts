import { closeSync, existsSync, openSync, readSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { SourceFile } from "../chain/build/types.ts";
import { MAX_FILE_BYTES, decodeFile } from "../text/decode.ts";
import { importedPaths, isAbsolutePath, normalPath } from "../text/imports.ts";
import type { NamedFile } from "../text/imports.ts";
import { isRelativeImport, solidityImports } from "../text/solidity-imports.ts";
import { SOURCE_EXTENSIONS, languageOfFile } from "../text/source-file.ts";
import { listed } from "../text/words.ts";
import { EXIT, Refusal, errorCode } from "./output.ts";

const UNREADABLE: Readonly<Record<string, string>> = {
  ENOENT: "does not exist",
  ENOTDIR: "does not exist",
  EISDIR: "is a folder, not a file",
  EACCES: "cannot be read: permission denied",
};

export function readText(file: string): string {
  return readSaved(file).text;
}

/** A file's text, and the bytes that it was decoded from. */
export function readSaved(file: string): { text: string; bytes: Uint8Array } {
  const bytes = readStart(file, MAX_FILE_BYTES + 1);
  const text = decodeFile(file, bytes);
  if (text.ok) return { text: text.value, bytes };
  const code = bytes.length > MAX_FILE_BYTES ? "limit" : "unreadable-file";
  throw new Refusal(text.message, EXIT.errors, { file, code });
}

/** The files, each once, followed by those that they import by a relative path. */
export function readSources(names: readonly string[]): NamedFile[] {
  const files = new Map<string, NamedFile>();
  const queue = [...names];
  for (const name of queue) {
    const known = files.get(resolve(name));
    if (known) {
      const otherNames = [...new Set([...(known.otherNames ?? []), name])];
      if (name !== known.name) files.set(resolve(name), { ...known, otherNames });
      continue;
    }
    const file = { name, text: readText(name) };
    if (!languageOfFile(name)) throw wrongKind(name);
    files.set(resolve(name), file);
    queue.push(...importsOf(file));
  }
  return [...files.values()];
}

function wrongKind(file: string): Refusal {
  const hint = file.endsWith(".json") ? "; a scenario goes after --scenario" : "";
  const message = `${file} is not a ${listed(SOURCE_EXTENSIONS, "or")} file${hint}.`;
  return new Refusal(message, EXIT.wrongUsage, { file, code: "unreadable-file" });
}

/** A missing import is left to the checker or to solc, which can point at the line. */
function importsOf(file: SourceFile): string[] {
  return importPathsOf(file)
    .map((path) => join(dirname(file.name), path))
    .filter((path) => existsSync(path) && statSync(path).isFile());
}

function importPathsOf({ name, text }: SourceFile): string[] {
  const language = languageOfFile(name);
  if (language === "solidity")
    return solidityImports(text).filter((path) => isRelativeImport(path) && path.endsWith(".sol"));
  return (language === "psamathe" ? importedPaths(text) : [])
    .filter((path) => languageOfFile(path) === "psamathe" && !isAbsolutePath(path))
    .map(normalPath);
}

/** Stops at `limit`, so that a huge file or an endless pipe is refused at once. */
export function readStart(file: string, limit: number): Uint8Array {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, "r");
    const bytes = new Uint8Array(limit);
    let length = 0;
    for (let read = -1; read !== 0 && length < limit; length += read) {
      read = readSync(descriptor, bytes, length, limit - length, null);
    }
    return bytes.subarray(0, length);
  } catch (error) {
    throw unreadableFile(file, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export function unreadableFile(file: string, error: unknown): Refusal {
  const cause = UNREADABLE[errorCode(error)] ?? `cannot be read (${errorCode(error)})`;
  return new Refusal(`${file} ${cause}.`, EXIT.wrongUsage, { file, code: "unreadable-file" });
}
