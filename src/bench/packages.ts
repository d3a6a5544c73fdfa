import { readFileSync } from "node:fs";
import { posix } from "node:path";
import type { SourceFile } from "../chain/index.ts";
import { isSolidity } from "../text/source-file.ts";

/** The files, and all that their Solidity imports from the project's own packages. */
export function withPackages(files: readonly SourceFile[]): SourceFile[] {
  const all = [...files];
  // The loop also reaches the files that it adds.
  for (const file of all) {
    if (!isSolidity(file)) continue;
    for (const [, target = ""] of file.text.matchAll(/^import [^"]*"([^"]+)"/gm)) {
      const name = target.startsWith(".") ? posix.join(posix.dirname(file.name), target) : target;
      if (!all.some((other) => other.name === name))
        all.push({ name, text: readFileSync(`node_modules/${name}`, "utf8") });
    }
  }
  return all;
}
