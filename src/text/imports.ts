// The paths of Psamathe's imports, and the files that they name.
import { bareCode } from "./bare-code.ts";
import { folderOf, type SourceFile } from "./source-file.ts";
import type { Span } from "./span.ts";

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

export interface WrittenImport {
  readonly path: string;
  /** Between the quotes. */
  readonly span: Span;
}

/** The imports of a text, read without the parser. */
export function importsIn(text: string): WrittenImport[] {
  if (!text.includes("import")) return [];
  const string = /(?:\\.|[^"\\\n])*/y;
  return [...bareCode(text).matchAll(/\bimport\s*"/g)].map((match) => {
    const from = (string.lastIndex = match.index + match[0].length);
    const [written = ""] = string.exec(text) ?? [];
    return { path: written.replace(/\\(.)/g, "$1"), span: { from, to: from + written.length } };
  });
}

export function importedPaths(text: string): string[] {
  return importsIn(text).map(({ path }) => path);
}

/** The files by each `normalPath` that names them. */
export function filesByPath(files: readonly NamedFile[]): Map<string, SourceFile> {
  return new Map(
    files.flatMap((file) =>
      [file.name, ...(file.otherNames ?? [])].map((name) => [normalPath(name), file] as const),
    ),
  );
}
