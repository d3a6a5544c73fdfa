import type { SourceFile, Step } from "../../../chain/index.ts";

/** All that is the user's work. */
export interface Workspace {
  readonly name: string;
  readonly files: readonly [SourceFile, ...SourceFile[]];
  readonly openFile: string;
  readonly steps: readonly Step[];
}

export const MAX_NAME_LENGTH = 100;

export function workspaceOf(name: string, file: SourceFile, steps: readonly Step[]): Workspace {
  return { name, files: [file], openFile: file.name, steps };
}

export function openFileOf({ files, openFile }: Workspace): SourceFile {
  return files.find(({ name }) => name === openFile) ?? files[0];
}

export function namesOf({ files }: Workspace): string[] {
  return files.map(({ name }) => name);
}
