// The program in the project: Psamathe in `psamathe/`, Solidity in `src/`, and packages in `lib/`.
import { version as openZeppelinVersion } from "@openzeppelin/contracts/package.json";
import {
  solidityUnits,
  type SolidityUnit,
  type SolidityUnits,
} from "../chain/build/solidity-units.ts";
import type { Artifact, CompiledWorkspace } from "../chain/build/types.ts";
import type { OpenZeppelinArchive } from "../chain/packages/package-file.ts";
import {
  CONSOLE,
  CONSOLE_2,
  FOUNDRY_CONSOLE,
  OPEN_ZEPPELIN,
} from "../chain/packages/package-paths.ts";
import type { ContractInterface } from "../chain/session/engine.ts";
import { importedFile, importPath, type NamedFile } from "../text/imports.ts";
import { isRelativeImport, solidityImportSpans } from "../text/solidity-imports.ts";
import { isSolidity } from "../text/source-file.ts";
import { stemOf } from "../workspace/file-names.ts";
import { belowCommonFolder, Paths, withoutProjectFolders } from "./paths.ts";
import licence from "./templates/openzeppelin-licence.txt?raw";

const OPEN_ZEPPELIN_FOLDER = "lib/openzeppelin-contracts/";

export const REMAPPINGS: readonly (readonly [from: string, to: string])[] = [
  [OPEN_ZEPPELIN, `${OPEN_ZEPPELIN_FOLDER}contracts/`],
  [CONSOLE, "lib/console/console.sol"],
  [FOUNDRY_CONSOLE, "lib/console/console.sol"],
  [CONSOLE_2, "lib/console/console2.sol"],
];

export interface LocatedContract {
  readonly artifact: Artifact;
  readonly path: string;
  /** As in the Solidity. */
  readonly name: string;
  /** `src/token.sol:Token`. */
  readonly id: string;
}

export interface Sources {
  /** Texts by path. */
  readonly files: ReadonlyMap<string, string>;
  /** Beside the first file, where the commands look for it. */
  readonly scenarioPath: string;
  locate(contract: Pick<ContractInterface, "name" | "file">): LocatedContract;
}

export function placeSources(given: readonly NamedFile[], workspace: CompiledWorkspace): Sources {
  const { programs, contracts, scripts } = workspace;
  const own = given.filter(isSolidity);
  const relative = withoutProjectFolders(
    belowCommonFolder([...programs, ...own].map(({ name }) => name)),
  );
  const paths = new Paths();
  const files = new Map<string, string>();
  // By the name of a user's or a package's file.
  const solidityPaths = new Map(
    own.map(({ name }) => [name, paths.forSolidity(relative.get(name) ?? [])]),
  );
  const sourcePaths = new Map(solidityPaths);
  for (const { name, text, plain } of programs) {
    const parts = relative.get(name) ?? [];
    const stem = stemOf(parts.at(-1) ?? "");
    const hasTwin = own.some(
      (file) => relative.get(file.name)?.join("/") === parts.with(-1, `${stem}.sol`).join("/"),
    );
    const path = paths.forSolidity(parts.with(-1, `${stem}${hasTwin ? ".generated" : ""}.sol`));
    solidityPaths.set(name, path);
    const source = paths.forSource(parts);
    sourcePaths.set(name, source);
    files.set(source, text).set(path, plain.text);
  }
  const [main = "psamathe/steps"] = given.flatMap(({ name }) => sourcePaths.get(name) ?? []);
  const pathOf = (name: string): string => solidityPaths.get(name) ?? remapped(name);
  const units = solidityUnits(own, archiveOf(workspace));
  for (const unit of units.values())
    if (unit.file) files.set(pathOf(unit.file.name), withImportsMended(unit, units, pathOf));
  if ([...files.keys()].some((path) => path.startsWith(OPEN_ZEPPELIN_FOLDER)))
    files.set(`${OPEN_ZEPPELIN_FOLDER}LICENSE`, licence);

  function locate({ name, file }: Pick<ContractInterface, "name" | "file">): LocatedContract {
    const artifact = [...contracts, ...scripts].find(
      (each) => each.name === name && each.file === file,
    );
    if (!artifact) throw new Error(`${name} is not a contract of this workspace`);
    const plain = programs.find((program) => program.name === file)?.plain;
    const emitted = [...(plain?.contracts ?? []), ...(plain?.script ? [plain.script] : [])].find(
      (each) => each.name === name && each.span.file === file,
    );
    const [path, solidityName] = [pathOf(file), emitted?.solidityName ?? name];
    return { artifact, path, name: solidityName, id: `${path}:${solidityName}` };
  }
  return { files, scenarioPath: `${stemOf(main)}.scenario.json`, locate };
}

/** A build keeps the files that it took from the archive, so the whole is not needed again. */
function archiveOf({ solidityFiles }: CompiledWorkspace): OpenZeppelinArchive {
  const taken = solidityFiles.filter(({ name }) => name.startsWith(OPEN_ZEPPELIN));
  return {
    version: openZeppelinVersion,
    files: Object.fromEntries(
      taken.map(({ name, text }) => [name.slice(OPEN_ZEPPELIN.length), text]),
    ),
  };
}

function remapped(path: string): string {
  const [from = "", to = ""] = REMAPPINGS.find(([start]) => path.startsWith(start)) ?? [];
  return to + path.slice(from.length);
}

/** An import is rewritten only if it would no longer lead to its file. */
function withImportsMended(
  { content, imports, file }: SolidityUnit,
  units: SolidityUnits,
  pathOf: (name: string) => string,
): string {
  const here = pathOf(file?.name ?? "");
  return solidityImportSpans(content).reduceRight((text, { from, to }, index) => {
    const named = units.get(imports[index] ?? "");
    const target = named?.file ? named : units.get(named?.imports[0] ?? "");
    if (!target?.file) return text;
    const written = content.slice(from, to);
    const there = pathOf(target.file.name);
    const reached = isRelativeImport(written) ? importedFile(here, written) : remapped(written);
    if (reached === there) return text;
    const mended = target.isOwn
      ? importPath(here, there).replace(/^(?!\.\.\/)/, "./")
      : target.name;
    return text.slice(0, from) + mended + text.slice(to);
  }, content);
}
