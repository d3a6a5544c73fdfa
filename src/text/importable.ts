// Which other files the check of a file depends on.
import { importedFile, importedPaths } from "./imports.ts";
import { extensionOf, folderOf, isPsamathe, isScilla, type SourceFile } from "./source-file.ts";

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
  const byName = new Map([...others, file].map((each) => [each.name, each]));
  const reached = new Set([file]);
  let isComplete = true;
  for (const importer of reached) {
    for (const name of namesImportedBy(importer)) {
      const imported = byName.get(name);
      if (imported) reached.add(imported);
      else isComplete = false;
    }
  }
  const rest = isComplete ? [] : others.filter((each) => !reached.has(each));
  return [...[...reached].slice(1), ...rest.map(({ name }) => ({ name, text: "" }))];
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
