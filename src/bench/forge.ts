// Finds and starts Foundry's forge. At 85 MB it is no dependency, and is installed on first use.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { resolve } from "node:path";

export const FORGE_VERSION = "1.7.1";

/** Not in `build/`, which each build of the tools empties. */
const FOLDER = resolve(`node_modules/.cache/forge-${FORGE_VERSION}`);
const SOLC = resolve("scripts/solc-for-forge.js");

/** The platform's own package, since the launcher in `@foundry-rs/forge` exits with 0 when tests fail. */
const PACKAGE = `@foundry-rs/forge-${process.platform}-${process.arch.replace("x64", "amd64")}`;

export interface ForgeRun {
  /** Null if a signal ended it. */
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

function installedForge(): string {
  if (process.platform === "win32")
    throw new Error("Forge is given a script as its solc, which Windows cannot start. Use WSL.");
  const program = `${FOLDER}/node_modules/${PACKAGE}/bin/forge`;
  if (existsSync(program)) return program;
  const wanted = `${PACKAGE}@${FORGE_VERSION}`;
  const { error, stderr } = spawnSync(
    "npm",
    ["install", "--prefix", FOLDER, "--no-save", "--ignore-scripts", wanted],
    { encoding: "utf8" },
  );
  if (existsSync(program)) return program;
  throw new Error(`npm could not install ${wanted}.\n${error?.message ?? stderr}`);
}

/** Runs a command that compiles, such as `["test", "--json"]`, in a project: offline, and with npm's solc. */
export function runForge(project: string, command: readonly string[]): ForgeRun {
  const { error, status, stdout, stderr } = spawnSync(
    installedForge(),
    [...command, "--root", project, "--offline", "--use", SOLC],
    { cwd: project, encoding: "utf8", maxBuffer: Infinity },
  );
  if (error) throw error;
  return { status, stdout, stderr };
}
