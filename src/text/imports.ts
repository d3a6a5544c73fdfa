// The paths of Psamathe's imports, and the files that they name.
import { folderOf } from "./source-file.ts";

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
