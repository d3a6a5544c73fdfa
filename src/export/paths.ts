// Where users' files stand in the project. No name leads out of its folder.
import { normalPath } from "../text/imports.ts";
import { isSolidity } from "../text/source-file.ts";

/** What no system takes in a name, or what shows as something else. */
const UNFIT_FOR_DISKS = /[<>:"|?*\\\p{C}\u2028\u2029]|^\.|[. ]$/gu;
/** Solidity's paths also stand in imports, in globs and in the names of artifacts. */
const UNFIT_FOR_SOLIDITY = /[^\w.-]|^\.|\.$/gu;
const DEVICE_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;
const LONGEST_NAME = 60;

/** The files' paths below the deepest folder that holds them all. */
export function belowCommonFolder(names: readonly string[]): Map<string, string[]> {
  const split = names.map((name) => normalPath(name).split("/"));
  // What a `..` climbs out of has no known name, so it is called `_`.
  const climbs = split.map((parts) => parts.filter((part) => part === "..").length);
  const highest = Math.max(0, ...climbs);
  const paths = split.map((parts, index) => [
    ...Array.from({ length: highest - (climbs[index] ?? 0) }, () => "_"),
    ...parts.filter((part) => part !== ".." && part !== ""),
  ]);
  const [first = []] = paths;
  const shared = first.findIndex((part, at) =>
    paths.some((path) => path[at] !== part || at === path.length - 1),
  );
  return new Map(names.map((name, index) => [name, paths[index]?.slice(shared) ?? []]));
}

/** Files that stand as they do in an exported project keep their places when it is exported again. */
export function withoutProjectFolders(paths: Map<string, string[]>): Map<string, string[]> {
  const isProject = [...paths].every(
    ([name, [folder]]) => folder === (isSolidity({ name }) ? "src" : "psamathe"),
  );
  return isProject ? new Map([...paths].map(([name, parts]) => [name, parts.slice(1)])) : paths;
}

/** Gives out paths that differ even where capitals do not count. */
export class Paths {
  private readonly taken: string[] = [];

  forSource(parts: readonly string[]): string {
    return this.claim("psamathe", parts, UNFIT_FOR_DISKS);
  }

  forSolidity(parts: readonly string[]): string {
    const plain = parts.map((part) => part.normalize("NFD").replace(/\p{M}/gu, ""));
    return this.claim("src", plain, UNFIT_FOR_SOLIDITY);
  }

  private claim(folder: string, parts: readonly string[], unfit: RegExp): string {
    const fit = (part: string): string =>
      part.slice(0, LONGEST_NAME).replace(unfit, "_").replace(DEVICE_ON_WINDOWS, "$&_") || "_";
    const [, stem = "", extension = ""] = /^(.*?)(\.\w+)?$/s.exec(parts.at(-1) ?? "") ?? [];
    const start = [folder, ...[...parts.slice(0, -1), stem].map(fit)].join("/");
    for (let count = 1; ; count++) {
      const path = `${start}${count > 1 ? `-${count}` : ""}${extension.toLowerCase()}`;
      const key = `/${path.toLowerCase()}`;
      // Forge finds an artifact by the end of its path.
      if (this.taken.some((other) => other.endsWith(key) || key.endsWith(other))) continue;
      this.taken.push(key);
      return path;
    }
  }
}
