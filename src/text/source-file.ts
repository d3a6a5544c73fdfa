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

export function isPsamathe({ name }: Pick<SourceFile, "name">): boolean {
  return languageOfFile(name) === "psamathe";
}

/** `lib/` for `lib/Rate.sol`, and nothing for a file at the top. */
export function folderOf(name: string): string {
  return name.slice(0, name.lastIndexOf("/") + 1);
}

/** Empty if there is no such file. */
export function textOfFile(files: readonly SourceFile[], name: string): string {
  return files.find((file) => file.name === name)?.text ?? "";
}
