import type { SourceFile, Step } from "../../../chain/index.ts";
import type { Result } from "../../../text/result.ts";
import type { FileKind } from "../../model/workspace/file-kinds.ts";
import { checkName, freeName, stemOf } from "../../model/workspace/file-names.ts";
import { namesOf, openFileOf } from "../../model/workspace/workspace.ts";
import { useWorkspace } from "./workspace-store.ts";

/** Opens `file` under a name that is free, and returns that name. By default it goes last. */
export function addFile(file: SourceFile, index = Infinity): string {
  const workspace = useWorkspace.getState();
  const added = { name: freeName(file.name, namesOf(workspace)), text: file.text };
  const [first = added, ...rest] = workspace.files.toSpliced(index, 0, added);
  useWorkspace.setState({ files: [first, ...rest], openFile: added.name });
  return added.name;
}

export function newFile(kind: FileKind): void {
  addFile(startingFile(kind, namesOf(useWorkspace.getState())));
}

export function startingFile(
  { newStem, extension, startingText }: FileKind,
  taken: readonly string[],
): SourceFile {
  const name = freeName(newStem + extension, taken);
  const contract = stemOf(name).replace(/^./, (initial) => initial.toUpperCase());
  return { name, text: startingText(contract) };
}

/** Steps that name the file follow it, those that an undo would bring back included. */
export function renameFile(from: string, written: string): Result<string> {
  const workspace = useWorkspace.getState();
  const others = namesOf(workspace).filter((name) => name !== from);
  const checked = checkName(written, others);
  if (!checked.ok || checked.value === from) return checked;
  const to = checked.value;
  const rename = (file: SourceFile): SourceFile =>
    file.name === from ? { ...file, name: to } : file;
  const follow = (step: Step): Step =>
    "deploy" in step && step.deploy.startsWith(`${from}:`)
      ? { ...step, deploy: to + step.deploy.slice(from.length) }
      : step;
  const [first, ...rest] = workspace.files;
  useWorkspace.setState({
    files: [rename(first), ...rest.map(rename)],
    openFile: rename(openFileOf(workspace)).name,
    steps: workspace.steps.map(follow),
    earlierSteps: workspace.earlierSteps.map((steps) => steps.map(follow)),
  });
  return checked;
}

/** Returns a function that puts the file back, or nothing for the only file, which stays. */
export function deleteFile(name: string): (() => void) | undefined {
  const { files, openFile } = useWorkspace.getState();
  const index = files.findIndex((file) => file.name === name);
  const deleted = files[index];
  const [first, ...rest] = files.filter((file) => file !== deleted);
  if (!deleted || !first) return undefined;
  const neighbour = files[index + 1] ?? files[index - 1] ?? first;
  useWorkspace.setState({
    files: [first, ...rest],
    openFile: openFile === name ? neighbour.name : openFile,
  });
  return () => addFile(deleted, index);
}
