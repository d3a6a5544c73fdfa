// Packs the VS Code extension as psamathe.vsix, or as the file that the argument names.
import { execFileSync, execSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { build } from "vite";
import manifest from "../editors/vscode/package.json" with { type: "json" };
import project from "../package.json" with { type: "json" };

/** The last that runs on Node 20. It brings hundreds of packages, so it is installed on first use. */
const VSCE_VERSION = "3.9.2";
const VSCE_FOLDER = resolve(`node_modules/.cache/vsce-${VSCE_VERSION}`);
const VSCE = join(VSCE_FOLDER, "node_modules/@vscode/vsce/vsce");

if (!existsSync(VSCE)) {
  mkdirSync(VSCE_FOLDER, { recursive: true });
  const options = "--prefix . --no-save --ignore-scripts --omit=optional --loglevel=error";
  execSync(`npm install ${options} @vscode/vsce@${VSCE_VERSION}`, {
    cwd: VSCE_FOLDER,
    stdio: "inherit",
  });
}

const folder = mkdtempSync(join(tmpdir(), "psamathe-vscode-"));
try {
  await build({
    configFile: "vite.vscode.config.ts",
    logLevel: "warn",
    build: { outDir: join(folder, "out"), emptyOutDir: true },
  });
  for (const name of ["languages", "README.md"])
    cpSync(join("editors/vscode", name), join(folder, name), { recursive: true });
  cpSync("LICENSE", join(folder, "LICENSE"));
  const { version } = project;
  writeFileSync(join(folder, "package.json"), JSON.stringify({ ...manifest, version }, null, 2));
  const out = resolve(process.argv[2] ?? "psamathe.vsix");
  const options = ["--no-dependencies", "--allow-missing-repository", "--out", out];
  execFileSync(process.execPath, [VSCE, "package", ...options], { cwd: folder, stdio: "inherit" });
} finally {
  rmSync(folder, { recursive: true });
}
