// What solc is given of the user's Solidity: the files under names that it resolves as a disk would,
// and what they import from packages.
import { importedFile, normalPath, type NamedFile } from "../../text/imports.ts";
import { isRelativeImport, solidityImports } from "../../text/solidity-imports.ts";
import type { SourceFile } from "../../text/source-file.ts";
import { withPlainSpaces } from "../../text/spaces.ts";
import { packageFile, type OpenZeppelinArchive } from "../packages/package-file.ts";

export interface SolidityUnit {
  /** What solc calls it. */
  readonly name: string;
  readonly content: string;
  /** Absent if it only passes another unit on, under a second name. */
  readonly file?: SourceFile;
  readonly isOwn: boolean;
  /** The names of the units that it imports. Some may not exist. */
  readonly imports: readonly string[];
}

export type SolidityUnits = ReadonlyMap<string, SolidityUnit>;

export function solidityUnits(
  files: readonly NamedFile[],
  archive: OpenZeppelinArchive | undefined,
): SolidityUnits {
  const root = rootFor(files);
  const unitName = (name: string): string => normalPath(root + name);
  const units = new Map<string, SolidityUnit>();
  const add = (name: string, content: string, file?: SourceFile, isOwn = false): void => {
    const imports = solidityImports(content).map((path) =>
      isRelativeImport(path) ? importedFile(name, path).replace(/^(\.\.\/)+/, "") : path,
    );
    units.set(name, { name, content, file, isOwn, imports });
  };
  const ownNames = new Map<string, string>();
  for (const { name, text, otherNames = [] } of files) {
    const content = withPlainSpaces(text, "solidity");
    add(unitName(name), content, { name, text: content }, true);
    for (const each of [name, ...otherNames])
      for (const path of [normalPath(each), unitName(each)]) ownNames.set(path, unitName(name));
  }
  // The loop also reaches the units that it adds.
  for (const { imports } of units.values()) {
    for (const path of imports) {
      if (units.has(path)) continue;
      const own = ownNames.get(path);
      const found = own === undefined ? packageFile(path, archive) : undefined;
      if (found && !units.has(found.name)) add(found.name, found.text, found);
      const real = own ?? found?.name;
      if (real !== undefined && real !== path) add(path, `import ${JSON.stringify(real)};`);
    }
  }
  return units;
}

/** solc drops a leading `..`, so the files stand in as many folders as any of them climbs. */
function rootFor(files: readonly NamedFile[]): string {
  const climbs = files
    .flatMap(({ name, otherNames = [] }) => [name, ...otherNames])
    .map((name) => normalPath(name).match(/(?<=^(?:\.\.\/)*)\.\.\//g)?.length ?? 0);
  return "_/".repeat(Math.max(0, ...climbs));
}

/** The unit and all that it imports, itself or through others. */
export function withImports(unit: SolidityUnit, units: SolidityUnits): SolidityUnit[] {
  const reached = new Set([unit]);
  for (const { imports } of reached)
    for (const imported of imports.flatMap((name) => units.get(name) ?? [])) reached.add(imported);
  return [...reached];
}
