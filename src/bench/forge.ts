// Finds and starts Foundry's programs. At 85 MB forge is no dependency, and is installed on first use.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { resolve } from "node:path";

export const FORGE_VERSION = "1.7.1";

const SOLC = resolve("scripts/solc-for-forge.js");

export interface ForgeRun {
  /** Null if a signal ended it. */
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export function installedFoundry(name: "forge" | "anvil"): string {
  if (process.platform === "win32")
    throw new Error("Forge is given a script as its solc, which Windows cannot start. Use WSL.");
  // Not in `build/`, which each build of the tools empties.
  const folder = resolve(`node_modules/.cache/${name}-${FORGE_VERSION}`);
  // The platform's own package, since the launcher in `@foundry-rs/forge` exits with 0 when tests fail.
  const own = `@foundry-rs/${name}-${process.platform}-${process.arch.replace("x64", "amd64")}`;
  const program = `${folder}/node_modules/${own}/bin/${name}`;
  if (existsSync(program)) return program;
  const wanted = `${own}@${FORGE_VERSION}`;
  const { error, stderr } = spawnSync(
    "npm",
    ["install", "--prefix", folder, "--no-save", "--ignore-scripts", wanted],
    { encoding: "utf8" },
  );
  if (existsSync(program)) return program;
  throw new Error(`npm could not install ${wanted}.\n${error?.message ?? stderr}`);
}

/** For a command that compiles, such as `["test", "--json"]`, in a project: offline, and with npm's solc. */
export function forgeArguments(project: string, command: readonly string[]): string[] {
  return [...command, "--root", project, "--offline", "--use", SOLC];
}

export function runForge(project: string, command: readonly string[]): ForgeRun {
  const { error, status, stdout, stderr } = spawnSync(
    installedFoundry("forge"),
    forgeArguments(project, command),
    { cwd: project, encoding: "utf8", maxBuffer: Infinity },
  );
  if (error) throw error;
  return { status, stdout, stderr };
}
