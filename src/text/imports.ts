// The paths of Psamathe's imports, and the files that they name.
import { bareCode } from "./bare-code.ts";
import { folderOf } from "./source-file.ts";
import type { SourceFile } from "./source-file.ts";

/** On a disk, several paths can lead to one file. */
export interface NamedFile extends SourceFile {
  readonly otherNames?: readonly string[];
}

/** With `/` between its parts, and without `.` or a `..` that can be resolved. */
export function normalPath(path: string): string {
  const parts: string[] = [];
  for (const [index, part] of path.split(/[\\/]/).entries()) {
    const last = parts.at(-1);
    if (part === ".." && last !== undefined && last !== "" && last !== "..") parts.pop();
    else if (part !== "." && (part !== "" || index === 0)) parts.push(part);
  }
  return parts.join("/");
}

export function isAbsolutePath(path: string): boolean {
  return /^(?:[\\/]|[A-Za-z]\w*:)/.test(path);
}

/** The file that `path` names in the file `importer`, as a `normalPath`. */
export function importedFile(importer: string, path: string): string {
  return normalPath(folderOf(normalPath(importer)) + path);
}

/** The path by which the file `importer` names the file `imported`. */
export function importPath(importer: string, imported: string): string {
  const [from, to] = [normalPath(importer).split("/"), normalPath(imported).split("/")];
  let shared = 0;
  while (shared < Math.min(from.length, to.length) - 1 && from[shared] === to[shared]) shared++;
  return "../".repeat(from.length - 1 - shared) + to.slice(shared).join("/");
}

/** The paths that a text imports, read without the parser. */
export function importedPaths(text: string): string[] {
  if (!text.includes("import")) return [];
  const string = /"((?:\\.|[^"\\\n])*)/y;
  return [...bareCode(text).matchAll(/\bimport\s*(?=")/g)].map((match) => {
    string.lastIndex = match.index + match[0].length;
    return (string.exec(text)?.[1] ?? "").replace(/\\(.)/g, "$1");
  });
}

/** The files by each `normalPath` that names them. */
export function filesByPath(files: readonly NamedFile[]): Map<string, SourceFile> {
  return new Map(
    files.flatMap((file) =>
      [file.name, ...(file.otherNames ?? [])].map((name) => [normalPath(name), file] as const),
    ),
  );
}
