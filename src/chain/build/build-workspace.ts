import openZeppelin from "virtual:openzeppelin";
import { compileWorkspace } from "./compile-workspace.ts";
import { emitWorkspace } from "./emit-workspace.ts";
import type { Solc } from "./solc.ts";
import type { Build, SourceFile } from "./types.ts";

/** Both halves of a build, for callers that have the checker and solc on one thread. */
export function buildWorkspace(files: readonly SourceFile[], solc: Solc): Build {
  return compileWorkspace(emitWorkspace(files), solc, openZeppelin);
}
