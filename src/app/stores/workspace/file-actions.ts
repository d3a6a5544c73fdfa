import type { SourceFile } from "../../../chain/index.ts";
import { refusal, type Result } from "../../../text/result.ts";
import { folderOf } from "../../../text/source-file.ts";
import { followingFile } from "../../model/steps/follow-program.ts";
import type { FileKind } from "../../model/workspace/file-kinds.ts";
import { baseNameOf, checkName, freeName, stemOf } from "../../../workspace/file-names.ts";
import { withMovedImports } from "../../model/workspace/moved-imports.ts";
import {
  idOf,
  namesOf,
  newId,
  openFileOf,
  type Workspace,
  type WorkspaceFile,
} from "../../../workspace/workspace.ts";
import { changeFiles, useWorkspace } from "./workspace-store.ts";

/** Opens `file` under a name that is free, and returns that name. By default it goes last. */
export function addFile(file: WorkspaceFile, index = Infinity): string {
  const added = withFile(useWorkspace.getState(), file, index);
  changeFiles(added);
  return added.openFile;
}

export function withFile(
  workspace: Workspace,
  file: WorkspaceFile,
  index: number,
): Pick<Workspace, "files" | "openFile"> {
  // Not its name, since another tab may be adding a file of that name.
  const added = { id: newId(), name: freeName(file.name, namesOf(workspace)), text: file.text };
  const [first = added, ...rest] = workspace.files.toSpliced(index, 0, added);
  return { files: [first, ...rest], openFile: added.name };
}

/** It goes into the open file's folder. Returns its name. */
export function newFile(kind: FileKind): string {
  const workspace = useWorkspace.getState();
  const folder = folderOf(openFileOf(workspace).name);
  // A name that is free in every folder, so that its contract's name is free too.
  const { name, text } = startingFile(kind, namesOf(workspace).map(baseNameOf));
  return addFile({ name: folder + name, text });
}

export function startingFile(
  { newStem, extension, startingText }: FileKind,
  taken: readonly string[],
): SourceFile {
  const name = freeName(newStem + extension, taken);
  const contract = stemOf(name).replace(/^./, (initial) => initial.toUpperCase());
  return { name, text: startingText(contract) };
}

/** Also moves a file to another folder. Steps and imports that name it follow it. */
export function renameFile(from: string, written: string): Result<string> {
  const workspace = useWorkspace.getState();
  if (!namesOf(workspace).includes(from))
    return refusal(`Another tab has renamed or deleted ${from}.`);
  const others = namesOf(workspace).filter((name) => name !== from);
  const checked = checkName(written, others);
  if (!checked.ok || checked.value === from) return checked;

  const to = checked.value;
  const rename = (file: WorkspaceFile): WorkspaceFile => {
    const text = withMovedImports(file, [from, ...others], from, to);
    if (file.name === from) return { ...file, id: idOf(file), name: to, text };
    return text === file.text ? file : { ...file, text };
  };
  const [first, ...rest] = workspace.files;
  changeFiles(
    { files: [rename(first), ...rest.map(rename)], openFile: rename(openFileOf(workspace)).name },
    followingFile(workspace.files, from, to),
  );
  return checked;
}
