import { parseScenario } from "../../../chain/scenario/index.ts";
import { decodeFile, MAX_FILE_BYTES, tooLarge } from "../../../text/decode.ts";
import { refusal, success, type Result } from "../../../text/result.ts";
import { languageOfFile, SOURCE_EXTENSIONS } from "../../../text/source-file.ts";
import { counted, listed } from "../../../text/words.ts";
import { MAX_ARCHIVE_BYTES, readArchive } from "../../model/workspace/archive.ts";
import { reportFileNotices, type FileNotice } from "../view/file-notices-store.ts";
import { showCode, useView } from "../view/view-store.ts";
import { saveAsNew } from "../workspace/autosave.ts";
import { addFile } from "../workspace/file-actions.ts";
import { changeSteps, openFile, useWorkspace } from "../workspace/workspace-store.ts";
import { goToSaved } from "./navigation.ts";

export const IMPORTED_EXTENSIONS = [...SOURCE_EXTENSIONS, ".scenario.json", ".zip"];

export function importAndReport(files: FileList | null): void {
  void importFiles([...(files ?? [])]).then((notices) => {
    // A file that simply joins a comparison is seen there.
    if (notices.length > 0 || useView.getState().sideTab !== "Compare") showCode();
    reportFileNotices(notices);
  });
}

/** Takes in each file that it can, whatever becomes of the others. */
export async function importFiles(files: readonly File[]): Promise<FileNotice[]> {
  const notices: FileNotice[] = [];
  // Zips first: each opens a workspace, which the other files then join.
  for (const file of files.filter(isArchive)) notices.push(await importArchive(file));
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

async function importArchive(file: File): Promise<FileNotice> {
  const bytes =
    file.size > MAX_ARCHIVE_BYTES
      ? refusal(`${file.name} is larger than the limit of 8 MB.`)
      : await readBytes(file);
  const workspace = bytes.ok ? readArchive(file.name, bytes.value) : bytes;
  if (!workspace.ok) return { message: workspace.message, isRefusal: true };
  goToSaved(saveAsNew(workspace.value));
  return { message: `Opened ${file.name} as a new workspace.` };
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

async function readBytes(file: File): Promise<Result<Uint8Array>> {
  try {
    return success(new Uint8Array(await file.arrayBuffer()));
  } catch {
    return refusal(`${file.name} could not be read. It may be a folder, or have been moved.`);
  }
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
