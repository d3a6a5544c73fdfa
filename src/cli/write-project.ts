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
import { dirname, join, resolve } from "node:path";
import { digestOf, digestsOf, MANIFEST, readManifest, writeManifest } from "../export/manifest.ts";
import { languageOfFile } from "../text/source-file.ts";
import { withPlainSpaces } from "../text/spaces.ts";
import { listedSome } from "../text/words.ts";
import { errorCode, EXIT, Refusal, wrongUsage } from "./output.ts";
import { readText } from "./read-files.ts";

export interface WrittenProject {
  /** The paths that now hold the files. */
  readonly written: readonly string[];
  /** Those of an earlier export that this one does not have. Nothing is deleted, since it may be the only copy. */
  readonly left: readonly string[];
}

/** `files` has texts by their paths in the folder. `inputs` are the files that they were made from. */
export function writeProject(
  folder: string,
  files: ReadonlyMap<string, string>,
  inputs: readonly string[],
): WrittenProject {
  try {
    if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false)
      throw wrongUsage(`${folder} is not a folder.`);
    const earlier = earlierExport(folder);
    const isUnedited = (path: string): boolean => {
      const bytes = bytesAt(folder, path);
      return typeof bytes !== "string" && digestOf(bytes) === earlier.get(path);
    };
    const exists = (path: string): boolean => bytesAt(folder, path) !== "absent";
    // An input in its own place stays as it was saved, and so does its record: if it was edited, it still is.
    const own = new Map(
      [...files].filter(
        ([path, text]) => path !== MANIFEST && !isInputInPlace(join(folder, path), text, inputs),
      ),
    );
    const kept = [...earlier].filter(([path]) => !own.has(path) && exists(path));
    own.set(MANIFEST, writeManifest(new Map([...digestsOf(own), ...kept])));
    const changed = new Map([...own].filter(([path, text]) => !holds(folder, path, text)));
    const existing = [...changed.keys()].filter(exists);
    const inFolder = (paths: readonly string[]): string[] =>
      paths.map((path) => join(folder, path));
    const users = existing.filter(
      (path) => path !== MANIFEST && (!isUnedited(path) || isInput(join(folder, path), inputs)),
    );
    if (users.length > 0) throw inTheWay(inFolder(users));
    replace(folder, existing, changed);
    return {
      written: inFolder([...files.keys()]),
      left: inFolder(kept.map(([path]) => path).filter((path) => !files.has(path))),
    };
  } catch (error) {
    if (error instanceof Refusal) throw error;
    if (errorCode(error) === "ENOTDIR") throw wrongUsage(`${folder} is not a folder.`);
    throw new Refusal(`Cannot write to ${folder} (${errorCode(error)}).`, EXIT.errors);
  }
}

function isInput(path: string, inputs: readonly string[]): boolean {
  return inputs.some((input) => resolve(input) === resolve(path));
}

/** A scenario is written out anew, so its layout may differ. */
function isInputInPlace(path: string, text: string, inputs: readonly string[]): boolean {
  if (!isInput(path, inputs)) return false;
  const language = languageOfFile(path);
  return !language || withPlainSpaces(readText(path), language) === withPlainSpaces(text, language);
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
