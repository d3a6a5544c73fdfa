import type { SourceFile, Step } from "../chain/index.ts";

export interface WorkspaceFile extends SourceFile {
  /** Stays through a rename. Absent while that is the file's name. */
  readonly id?: string;
}

export function idOf({ id, name }: WorkspaceFile): string {
  return id ?? name;
}

export function newId(): string {
  // `randomUUID` is missing on a page that is served over plain HTTP.
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}

/** All that is the user's work. */
export interface Workspace {
  readonly name: string;
  readonly files: readonly [WorkspaceFile, ...WorkspaceFile[]];
  readonly openFile: string;
  readonly steps: readonly Step[];
}

export const MAX_NAME_LENGTH = 100;

export function workspaceOf(name: string, file: SourceFile, steps: readonly Step[]): Workspace {
  return { name, files: [file], openFile: file.name, steps };
}

export function openFileOf({ files, openFile }: Workspace): WorkspaceFile {
  return files.find(({ name }) => name === openFile) ?? files[0];
}

export function openFileFirst({ files, openFile }: Workspace): WorkspaceFile[] {
  return files.toSorted((a, b) => Number(b.name === openFile) - Number(a.name === openFile));
}

export function namesOf({ files }: Workspace): string[] {
  return files.map(({ name }) => name);
}

/** Ids mean something only in the browser that gave them. */
export function withoutIds(workspace: Workspace): Workspace {
  const bare = ({ name, text }: WorkspaceFile): SourceFile => ({ name, text });
  const [first, ...rest] = workspace.files;
  return { ...workspace, files: [bare(first), ...rest.map(bare)] };
}
