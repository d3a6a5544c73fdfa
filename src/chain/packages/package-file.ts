import { closestName } from "../../text/suggest.ts";
import { quoted } from "../../text/words.ts";
import { consoleSource } from "./console-library.ts";
import {
  CONSOLE,
  CONSOLE_2,
  FOUNDRY_CONSOLE,
  inOpenZeppelin,
  OPEN_ZEPPELIN,
} from "./package-paths.ts";
import type { SourceFile } from "../../text/source-file.ts";

export interface OpenZeppelinArchive {
  readonly version: string;
  readonly files: Readonly<Record<string, string>>;
}

/** The file that a path leads to, under its one true name. */
export function packageFile(
  path: string,
  archive: OpenZeppelinArchive | undefined,
): SourceFile | undefined {
  if (path === CONSOLE || path === FOUNDRY_CONSOLE)
    return { name: CONSOLE, text: consoleSource("console") };
  if (path === CONSOLE_2) return { name: CONSOLE_2, text: consoleSource("console2") };
  const inside = inOpenZeppelin(path);
  if (!inside || !archive || !fitsVersion(inside.major, archive)) return undefined;
  const text = Object.hasOwn(archive.files, inside.path) ? archive.files[inside.path] : undefined;
  return text === undefined ? undefined : { name: OPEN_ZEPPELIN + inside.path, text };
}

function fitsVersion(major: string | undefined, { version }: OpenZeppelinArchive): boolean {
  return major === undefined || version.startsWith(`${major}.`);
}

/** Why an import leads nowhere, and what to do about it. */
export function missingImport(
  path: string,
  archive: OpenZeppelinArchive | undefined,
): { message: string; hint?: string } {
  const cannot = `Cannot import ${quoted(path)}`;
  const inside = inOpenZeppelin(path);
  if (!inside || !archive) {
    const isPackage = /^(@|https?:|github\.com\/|hardhat\/|forge-std\/|solady\/|solmate\/)/.test(
      path,
    );
    const hint = `The only packages here are \`@openzeppelin/contracts\` and \`${CONSOLE}\` (or \`${FOUNDRY_CONSOLE}\`). Copy other code into a file of your own.`;
    return { message: `${cannot}: it is not among the files.`, ...(isPackage && { hint }) };
  }
  const release = `OpenZeppelin Contracts ${archive.version}`;
  if (!fitsVersion(inside.major, archive)) {
    return {
      message: `${cannot}: the only version here is ${release}.`,
      hint: "Leave the version out of the path.",
    };
  }
  const meant = fileMeant(inside.path, Object.keys(archive.files));
  return {
    message: `${cannot}: ${release} has no such file.`,
    ...(meant !== undefined && { hint: `Did you mean ${quoted(OPEN_ZEPPELIN + meant)}?` }),
  };
}

/** Files have moved between versions, so one of the same name comes before a like path. */
function fileMeant(path: string, paths: readonly string[]): string | undefined {
  const baseName = (each: string): string => each.slice(each.lastIndexOf("/") + 1).toLowerCase();
  return paths.find((each) => baseName(each) === baseName(path)) ?? closestName(path, paths);
}
