import { closeSync, existsSync, openSync, readSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { undecodable, wrongKindOfFile } from "../api/problem.ts";
import type { SourceFile } from "../chain/build/types.ts";
import { MAX_FILE_BYTES, decodeFile } from "../text/decode.ts";
import { importPathsOf } from "../text/importable.ts";
import type { NamedFile } from "../text/imports.ts";
import { languageOfFile } from "../text/source-file.ts";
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
  const { message, about } = undecodable(file, bytes.length, text.message);
  throw new Refusal(message, EXIT.errors, about);
}

export type OnUnreadable = (refusal: Refusal) => void;

/** What `read` gives, or nothing if it refuses and there is someone to tell. */
export function unlessUnreadable<T>(read: () => T, onUnreadable?: OnUnreadable): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!onUnreadable || !(error instanceof Refusal)) throw error;
    onUnreadable(error);
    return undefined;
  }
}

/** The files, each once, followed by those that they import by a relative path. */
export function readSources(names: readonly string[], onUnreadable?: OnUnreadable): NamedFile[] {
  const files = new Map<string, NamedFile | undefined>();
  const queue = [...names];
  for (const name of queue) {
    const path = resolve(name);
    const known = files.get(path);
    if (known && name !== known.name)
      files.set(path, { ...known, otherNames: [...new Set([...(known.otherNames ?? []), name])] });
    if (files.has(path)) continue;
    const file = unlessUnreadable(() => readSource(name), onUnreadable);
    files.set(path, file);
    if (file) queue.push(...importsOf(file));
  }
  return [...files.values()].filter((file) => file !== undefined);
}

function readSource(name: string): SourceFile {
  const text = readText(name);
  if (languageOfFile(name)) return { name, text };
  const hint = name.endsWith(".json") ? "; a scenario goes after --scenario" : "";
  const { message, about } = wrongKindOfFile(name, hint);
  throw new Refusal(message, EXIT.wrongUsage, about);
}

/** A missing import is left to the checker or to solc, which can point at the line. */
function importsOf(file: SourceFile): string[] {
  return importPathsOf(file)
    .map((path) => join(dirname(file.name), path))
    .filter((path) => existsSync(path) && statSync(path).isFile());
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
