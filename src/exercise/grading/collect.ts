// From the files and folders that a teacher has, to one hand-in for each student.
import { declaredContracts } from "../../chain/scenario/index.ts";
import { decodeFile, decodeText, MAX_FILE_BYTES, tooLarge } from "../../text/decode.ts";
import { refusal, success, type Result } from "../../text/result.ts";
import { extensionOf, type SourceFile } from "../../text/source-file.ts";
import { grouped } from "../../text/words.ts";
import { ARCHIVE_TOO_LARGE, MANIFEST, MAX_ARCHIVE_BYTES } from "../../workspace/archive.ts";
import { baseNameOf } from "../../workspace/file-names.ts";
import { LITTER, readFolder, type FolderEntry } from "../../workspace/read-folder.ts";
import { openFileFirst } from "../../workspace/workspace.ts";
import { deployedFromAnswer } from "../answer-files.ts";
import type { Exercise } from "../exercise.ts";
import { ready, unreadable, type HandedIn, type HandIn } from "./hand-in.ts";
import { readLinkList } from "./link-list.ts";

export const MAX_ANSWERS = 5000;
const MAX_LIST_BYTES = 32 * MAX_FILE_BYTES;

export type Source =
  | { readonly kind: "file"; readonly entry: FolderEntry }
  | { readonly kind: "folder"; readonly name: string; readonly entries: readonly FolderEntry[] }
  | { readonly kind: "links"; readonly name: string; readonly text: string }
  | { readonly kind: "link"; readonly name: string; readonly link: string };

export interface Collected {
  readonly handIns: readonly HandIn[];
  /** The files in folders that are no answers. */
  readonly leftOut: readonly string[];
}

const byName = new Intl.Collator("en").compare;

/** In the order of the sources, and within a folder by name. */
export async function collectHandIns(
  exercise: Exercise,
  sources: readonly Source[],
): Promise<Result<Collected>> {
  const extension = extensionOf(exercise.fileName);
  const deployed = deployedFromAnswer(exercise);
  const handIns: HandIn[] = [];
  const leftOut: string[] = [];
  const isAnswer = ({ path }: FolderEntry): boolean =>
    [extension, ".zip", ".txt"].includes(extensionOf(path));

  async function addFile(entry: FolderEntry, isInFolder = false): Promise<void> {
    const { path: name } = entry;
    const kind = extensionOf(name);
    // Notepad adds that to any name.
    if (name.toLowerCase().endsWith(`${extension}.txt`))
      handIns.push({
        name,
        read: () => readProgram({ ...entry, path: name.slice(0, -".txt".length) }),
      });
    else if (kind === ".txt")
      for (const row of await readList(entry, isInFolder)) handIns.push(row);
    else if (kind === ".zip") handIns.push({ name, read: () => readZipped(entry) });
    else if (kind === extension) handIns.push({ name, read: () => readProgram(entry) });
    else handIns.push(ready(name, unreadable(`It is not a ${extension}, .zip or .txt file.`)));
  }

  /** A student's folder has one program with the exercise's contract. A group's has several. */
  async function isOneAnswer(entries: readonly FolderEntry[]): Promise<boolean> {
    if (entries.some(({ path }) => extensionOf(path) === ".zip")) return false;
    const programs = entries.filter(({ path }) => extensionOf(path) === extension);
    let count = 0;
    for (const entry of programs) {
      const read = await readProgram(entry);
      const contracts = read.kind === "files" ? declaredContracts(read.files) : [];
      if (contracts.some(({ name }) => deployed.includes(name)) && ++count > 1) return false;
    }
    return count === 1 || programs.length === 1;
  }

  async function addFolder(
    name: string,
    prefix: string,
    all: readonly FolderEntry[],
  ): Promise<void> {
    const hasManifest = all.some(({ path }) => path === prefix + MANIFEST);
    if (hasManifest || (prefix !== "" && (await isOneAnswer(all)))) {
      const read = async (): Promise<HandedIn> => {
        const files = await programsIn(all, extension);
        return files.ok ? { kind: "files", files: files.value } : unreadable(files.message);
      };
      return void handIns.push({ name, read });
    }
    const children = new Map<string, FolderEntry[]>();
    for (const entry of all) {
      const child = prefix + (/^[^/]*\/?/.exec(entry.path.slice(prefix.length))?.[0] ?? "");
      if (!children.has(child)) children.set(child, []);
      children.get(child)?.push(entry);
    }
    for (const [child, entries] of [...children].toSorted(([a], [b]) => byName(a, b))) {
      const [entry] = entries;
      const isFolder = child.endsWith("/");
      // A student who handed in something else must not be missing from the marks.
      if (isFolder && !entries.some(isAnswer))
        handIns.push(
          ready(
            child.slice(0, -1),
            unreadable(`Its folder holds no ${extension}, .zip or .txt file.`),
          ),
        );
      else if (isFolder) await addFolder(child.slice(0, -1), child, entries);
      else if (entry && isAnswer(entry)) await addFile(entry, true);
      else leftOut.push(child);
    }
  }

  for (const source of sources) {
    if (source.kind === "file") await addFile(source.entry);
    else if (source.kind === "link")
      handIns.push(ready(source.name, { kind: "link", link: source.link }));
    else if (source.kind === "links")
      for (const row of await readLinkList(source.name, source.text)) handIns.push(row);
    else
      await addFolder(
        source.name,
        "",
        source.entries.filter(({ path }) => !LITTER.test(path) && !/(^|\/)\./.test(path)),
      );
    if (handIns.length > MAX_ANSWERS)
      return refusal(`There are more than the limit of ${grouped(MAX_ANSWERS)} answers.`);
  }
  if (handIns.length === 0)
    return refusal(`There is no answer to grade: no link, and no ${extension}, .zip or .txt file.`);
  return success({ handIns, leftOut });
}

/** The files in one language of a zip or a folder. Nothing else in there can spoil them. */
export async function programsIn(
  entries: readonly FolderEntry[],
  extension: string,
): Promise<Result<readonly SourceFile[]>> {
  const programs = entries.filter(
    ({ path }) => extensionOf(path) === extension && !LITTER.test(path),
  );
  if (programs.length === 0) return success([]);
  const manifest = entries.filter(({ path }) => baseNameOf(path) === MANIFEST);
  const listed = manifest.length === 1 && (await readFolder("", [...programs, ...manifest]));
  const read = listed && listed.ok ? listed : await readFolder("", programs);
  return read.ok ? success(openFileFirst(read.value.workspace)) : read;
}

async function readProgram(entry: FolderEntry): Promise<HandedIn> {
  const name = baseNameOf(entry.path);
  const bytes = entry.bytes > MAX_FILE_BYTES ? refusal(tooLarge(name)) : await entry.read();
  const text = bytes.ok ? decodeFile(name, bytes.value) : bytes;
  return text.ok
    ? { kind: "files", files: [{ name, text: text.value }] }
    : unreadable(text.message);
}

async function readZipped(entry: FolderEntry): Promise<HandedIn> {
  if (entry.bytes > MAX_ARCHIVE_BYTES) return unreadable(ARCHIVE_TOO_LARGE);
  const bytes = await entry.read();
  return bytes.ok ? { kind: "zip", bytes: bytes.value } : unreadable(bytes.message);
}

/** In a folder, a text with one link is a student's own, whatever names and words are around that. */
async function readList(entry: FolderEntry, isInFolder: boolean): Promise<HandIn[]> {
  const bytes =
    entry.bytes > MAX_LIST_BYTES
      ? refusal("It is larger than the limit of 32 MB.")
      : await entry.read();
  const text = bytes.ok ? decodeText(entry.path, bytes.value) : bytes;
  if (!text.ok) return [ready(entry.path, unreadable(text.message))];
  const rows = await readLinkList(entry.path, text.value);
  const links = (await Promise.all(rows.map((row) => row.read()))).filter(
    ({ kind }) => kind === "link",
  );
  return isInFolder && links.length === 1 ? links.map((link) => ready(entry.path, link)) : rows;
}
