export interface SourceFile {
  readonly name: string;
  readonly text: string;
}

export type Language = "psamathe" | "solidity" | "scilla";

const LANGUAGES = new Map<string, Language>([
  [".flow", "psamathe"],
  [".sol", "solidity"],
  [".scilla", "scilla"],
  [".scillib", "scilla"],
  [".scilexp", "scilla"],
]);

export const SOURCE_EXTENSIONS: readonly string[] = [...LANGUAGES.keys()];

/** In lower case, with its dot. */
export function extensionOf(name: string): string {
  return /\.\w+$/.exec(name)?.[0].toLowerCase() ?? "";
}

export function languageOfFile(name: string): Language | undefined {
  return LANGUAGES.get(extensionOf(name));
}

export function isSolidity({ name }: Pick<SourceFile, "name">): boolean {
  return languageOfFile(name) === "solidity";
}

export function isScilla({ name }: Pick<SourceFile, "name">): boolean {
  return languageOfFile(name) === "scilla";
}

/** Those of `files` on which the check of `file` can depend. */
export function importableBy(
  file: Pick<SourceFile, "name">,
  files: readonly SourceFile[],
): SourceFile[] {
  return isScilla(file)
    ? files.filter(({ name }) => name !== file.name && extensionOf(name) === ".scillib")
    : [];
}
