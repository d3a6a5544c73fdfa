import { parseScenario } from "../../../chain/scenario/index.ts";
import { decodeFile, MAX_FILE_BYTES, tooLarge } from "../../../text/decode.ts";
import { refusal, type Result } from "../../../text/result.ts";
import { languageOfFile, SOURCE_EXTENSIONS } from "../../../text/source-file.ts";
import { counted, listed } from "../../../text/words.ts";
import { quietly } from "../../../workers/quietly.ts";
import { ARCHIVE_TOO_LARGE, MAX_ARCHIVE_BYTES } from "../../../workspace/archive.ts";
import { readFolder, type ReadFolder } from "../../../workspace/read-folder.ts";
import { reportFileNotices, type FileNotice } from "../view/file-notices-store.ts";
import { showCode, useView } from "../view/view-store.ts";
import { saveAsNew } from "../workspace/autosave.ts";
import { addFile } from "../workspace/file-actions.ts";
import { changeSteps, openFile, useWorkspace } from "../workspace/workspace-store.ts";
import { entriesUnder, readBytes } from "./dropped-folder.ts";
import { goToSaved } from "./navigation.ts";

export const IMPORTED_EXTENSIONS = [...SOURCE_EXTENSIONS, ".scenario.json", ".zip"];

export function importAndReport(
  files: readonly File[],
  folders: readonly FileSystemDirectoryEntry[] = [],
): void {
  void importFiles(files, folders).then((notices) => {
    // A file that simply joins a comparison is seen there.
    if (notices.length > 0 || useView.getState().sideTab !== "Compare") showCode();
    reportFileNotices(notices);
  });
}

/** Takes in each file that it can, whatever becomes of the others. */
export async function importFiles(
  files: readonly File[],
  folders: readonly FileSystemDirectoryEntry[] = [],
): Promise<FileNotice[]> {
  const notices: FileNotice[] = [];
  // Folders and zips first: each opens a workspace, which the other files then join.
  for (const folder of folders) {
    const entries = await entriesUnder(folder);
    notices.push(
      openFolder(folder.name, entries.ok ? await readFolder(folder.name, entries.value) : entries),
    );
  }
  for (const file of files.filter(isArchive))
    notices.push(openFolder(file.name, await readArchive(file)));
  for (const file of files.filter((each) => !isArchive(each))) {
    const text = await readText(file);
    if (!text.ok) notices.push({ message: text.message, isRefusal: true });
    else if (isScenario(file)) notices.push(importScenario(file.name, text.value));
    else notices.push(...importSource(file.name, text.value));
  }
  return notices;
}

function isArchive({ name }: File): boolean {
  return /\.zip$/i.test(name);
}

async function readArchive(file: File): Promise<Result<ReadFolder>> {
  if (file.size > MAX_ARCHIVE_BYTES) return refusal(ARCHIVE_TOO_LARGE);
  const zip = await quietly(() => import("../../../workspace/read-zip.ts"));
  if (!zip)
    return refusal("The reader for zips could not be loaded. Check your connection, then reload.");
  const bytes = await readBytes(file);
  return bytes.ok ? zip.readZip(file.name, bytes.value) : bytes;
}

function openFolder(name: string, read: Result<ReadFolder>): FileNotice {
  if (!read.ok) return { message: `${name} was not opened. ${read.message}`, isRefusal: true };
  goToSaved(saveAsNew(read.value.workspace));
  return { message: [`Opened ${name} as a new workspace.`, ...read.value.remarks].join(" ") };
}

function isScenario({ name }: File): boolean {
  // Not only `.scenario.json`: a browser saves a second download as `a.scenario (1).json`.
  return /\.json$/i.test(name);
}

async function readText(file: File): Promise<Result<string>> {
  if (!isScenario(file) && !languageOfFile(file.name)) {
    const kinds = listed(IMPORTED_EXTENSIONS);
    return refusal(`${file.name} was not opened: the playground takes ${kinds} files.`);
  }
  if (file.size > MAX_FILE_BYTES) return refusal(tooLarge(file.name));
  const bytes = await readBytes(file);
  return bytes.ok ? decodeFile(file.name, bytes.value) : bytes;
}

function importSource(name: string, text: string): FileNotice[] {
  if (useWorkspace.getState().files.some((file) => file.name === name && file.text === text)) {
    openFile(name);
    return [{ message: `${name} is already here, with the same text.` }];
  }
  const given = addFile({ name, text });
  return given === name ? [] : [{ message: `Opened ${name} as ${given}.` }];
}

function importScenario(name: string, text: string): FileNotice {
  const scenario = parseScenario(name, text);
  if (!scenario.ok) return { message: scenario.message, isRefusal: true };
  const before = useWorkspace.getState().steps;
  const { steps } = scenario.value;
  changeSteps(() => steps);
  return {
    message: `The transactions are now the ${counted(steps.length, "step")} of ${name}.`,
    undo: () => changeSteps(() => before),
  };
}
