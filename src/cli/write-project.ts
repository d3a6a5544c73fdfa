// Writes an export into a folder: all of it or nothing, and over no file that the user wrote or edited.
import {
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { digestOf, MANIFEST, readManifest } from "../export/manifest.ts";
import { listedSome } from "../text/words.ts";
import { errorCode, EXIT, Refusal, wrongUsage } from "./output.ts";

/** `files` has texts by their paths in the folder. Gives the paths that now hold them. */
export function writeProject(folder: string, files: ReadonlyMap<string, string>): string[] {
  try {
    if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false)
      throw wrongUsage(`${folder} is not a folder.`);
    const earlier = earlierExport(folder);
    const isUnedited = (path: string): boolean => {
      const bytes = bytesAt(folder, path);
      return typeof bytes !== "string" && digestOf(bytes) === earlier.get(path);
    };
    const changed = new Map([...files].filter(([path, text]) => !holds(folder, path, text)));
    const existing = [...changed.keys()].filter((path) => bytesAt(folder, path) !== "absent");
    const users = existing.filter((path) => path !== MANIFEST && !isUnedited(path));
    if (users.length > 0) throw inTheWay(users.map((path) => join(folder, path)));
    const stale = [...earlier.keys()].filter((path) => !files.has(path) && isUnedited(path));
    replace(folder, [...existing, ...stale], changed);
    return [...files.keys()].map((path) => join(folder, path));
  } catch (error) {
    if (error instanceof Refusal) throw error;
    if (errorCode(error) === "ENOTDIR") throw wrongUsage(`${folder} is not a folder.`);
    throw new Refusal(`Cannot write to ${folder} (${errorCode(error)}).`, EXIT.errors);
  }
}

function inTheWay(paths: readonly string[]): Refusal {
  const [is, it] = paths.length > 1 ? ["are", "them"] : ["is", "it"];
  return wrongUsage(
    `${listedSome(paths)} ${is} not as \`export\` wrote ${it}, so nothing is written. Move ${it}, or export to another folder.`,
  );
}

function earlierExport(folder: string): ReadonlyMap<string, string> {
  const bytes = bytesAt(folder, MANIFEST);
  if (bytes === "absent") return new Map();
  const digests = bytes === "blocked" ? undefined : readManifest(bytes.toString());
  if (!digests) throw inTheWay([join(folder, MANIFEST)]);
  return digests;
}

/** A path is blocked by anything but plain folders and a plain file. A link could lead out of the project. */
function bytesAt(folder: string, path: string): Buffer | "absent" | "blocked" {
  const parts = path.split("/");
  for (let length = 1; length <= parts.length; length++) {
    const found = lstatSync(join(folder, ...parts.slice(0, length)), { throwIfNoEntry: false });
    if (!found) return "absent";
    if (!(length < parts.length ? found.isDirectory() : found.isFile())) return "blocked";
  }
  return readFileSync(join(folder, path));
}

function holds(folder: string, path: string, text: string): boolean {
  const bytes = bytesAt(folder, path);
  return typeof bytes !== "string" && bytes.equals(Buffer.from(text));
}

/** The new files are written aside and then moved in, so a failure can be undone move by move. */
function replace(folder: string, old: readonly string[], files: ReadonlyMap<string, string>): void {
  const undo: (() => void)[] = [];
  const makeFolder = (path: string): void => {
    const made = mkdirSync(path, { recursive: true });
    if (made !== undefined) undo.push(() => rmSync(made, { recursive: true, force: true }));
  };
  const move = (from: string, to: string): void => {
    renameSync(from, to);
    undo.push(() => renameSync(to, from));
  };
  try {
    makeFolder(folder);
    const aside = mkdtempSync(join(folder, ".export-"));
    const removeAside = (): void => rmSync(aside, { recursive: true, force: true });
    undo.push(removeAside);
    [...files.values()].forEach((text, index) => writeFileSync(join(aside, `new-${index}`), text));
    old.forEach((path, index) => move(join(folder, path), join(aside, `old-${index}`)));
    [...files.keys()].forEach((path, index) => {
      makeFolder(dirname(join(folder, path)));
      move(join(aside, `new-${index}`), join(folder, path));
    });
    undo.length = 0;
    removeAside();
  } finally {
    for (const step of undo.toReversed()) step();
  }
}
