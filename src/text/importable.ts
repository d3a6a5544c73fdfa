// Which other files the check of a file depends on.
import { filesByPath, importedFile, importedPaths, isAbsolutePath, normalPath } from "./imports.ts";
import { isRelativeImport, solidityImports } from "./solidity-imports.ts";
import {
  extensionOf,
  folderOf,
  isPsamathe,
  isScilla,
  languageOfFile,
  type SourceFile,
} from "./source-file.ts";

/** Those of `files` on which the check of `file` can depend. */
export function importableBy(file: SourceFile, files: readonly SourceFile[]): SourceFile[] {
  if (isScilla(file)) return librariesFor(file, files);
  return isPsamathe(file) ? importedBy(file, files) : [];
}

export function areSameFiles(a: readonly SourceFile[], b: readonly SourceFile[]): boolean {
  return (
    a.length === b.length &&
    a.every(({ name, text }, index) => name === b[index]?.name && text === b[index].text)
  );
}

/** Those in its own folder come first, and win. */
function librariesFor(file: SourceFile, files: readonly SourceFile[]): SourceFile[] {
  const isElsewhere = ({ name }: SourceFile): number =>
    Number(folderOf(name) !== folderOf(file.name));
  return files
    .filter(({ name }) => name !== file.name && extensionOf(name) === ".scillib")
    .toSorted((a, b) => isElsewhere(a) - isElsewhere(b));
}

/**
 * Directly or not. If one is missing, the checker suggests another, so the remaining files then
 * follow without their texts.
 */
function importedBy(file: SourceFile, files: readonly SourceFile[]): SourceFile[] {
  if (namesImportedBy(file).length === 0) return [];
  const others = files.filter((each) => each.name !== file.name && isPsamathe(each));
  const { reached, isComplete } = followImports(file, filesByPath([...others, file]));
  const rest = isComplete ? [] : others.filter((each) => !reached.has(each));
  return [
    ...[...reached].filter((each) => each !== file),
    ...rest.map(({ name }) => ({ name, text: "" })),
  ];
}

/** `reached` holds `file` itself only if it is on a circle. */
export function followImports(
  file: SourceFile,
  byPath: ReadonlyMap<string, SourceFile>,
): { reached: ReadonlySet<SourceFile>; isComplete: boolean } {
  const reached = new Set<SourceFile>();
  const paths = new Set(namesImportedBy(file));
  for (const path of paths) {
    const imported = byPath.get(path);
    if (!imported) continue;
    reached.add(imported);
    for (const next of namesImportedBy(imported)) paths.add(next);
  }
  return { reached, isComplete: [...paths].every((path) => byPath.has(path)) };
}

/** Each keystroke asks about every file, and has changed only one. */
const importedNames = new WeakMap<SourceFile, readonly string[]>();

export function namesImportedBy(file: SourceFile): readonly string[] {
  const names =
    importedNames.get(file) ??
    importedPaths(file.text).map((path) => importedFile(file.name, path));
  importedNames.set(file, names);
  return names;
}

/** The paths that are followed from a Psamathe or a Solidity file, as it writes them. */
export function importPathsOf({ name, text }: SourceFile): string[] {
  const language = languageOfFile(name);
  if (language === "solidity")
    return solidityImports(text).filter((path) => isRelativeImport(path) && path.endsWith(".sol"));
  return (language === "psamathe" ? importedPaths(text) : [])
    .filter((path) => languageOfFile(path) === "psamathe" && !isAbsolutePath(path))
    .map(normalPath);
}

/** `file`, and those of `files` that it imports, itself or through others. */
export function withAllImports(file: SourceFile, files: readonly SourceFile[]): SourceFile[] {
  const byPath = filesByPath(files);
  const reached = new Set([file]);
  for (const each of reached)
    for (const path of importPathsOf(each)) {
      const imported = byPath.get(importedFile(each.name, path));
      if (imported) reached.add(imported);
    }
  return [...reached];
}
