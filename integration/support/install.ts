// Installs the package as a user does, in a project of its own outside the checkout.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";

const NOT_COMMITTED = new Set([".git", "node_modules", "dist"]);

function runIn(cwd: string, program: string, ...args: string[]): string {
  return execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" });
}

export function newProject(): string {
  const project = mkdtempSync(join(tmpdir(), "psamathe-user-"));
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
  return project;
}

export function commandIn(project: string): string {
  return join(project, "node_modules/psamathe/dist/cli/psamathe.js");
}

/** Packs the last build. */
export function installFromPack(project: string): void {
  const packed = runIn(".", "npm", "pack", "--ignore-scripts", "--pack-destination", project);
  runIn(project, "npm", "install", `./${packed.trim().split("\n").at(-1)}`);
}

/** From a repository that holds the files as they are now. npm builds them. */
export function installFromGit(project: string): void {
  const repository = join(project, "repository");
  cpSync(".", repository, {
    recursive: true,
    filter: (path) => !NOT_COMMITTED.has(basename(path)),
  });
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  runIn(repository, "git", "init");
  runIn(repository, "git", "add", ".");
  runIn(repository, "git", ...author, "commit", "--no-gpg-sign", "-m", "All files");
  runIn(project, "npm", "install", `git+${pathToFileURL(repository).href}`);
  rmSync(repository, { recursive: true });
}
