// Runs before a build, so that one command is enough in a fresh clone.
import { execSync } from "node:child_process";
import { existsSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { basename, join } from "node:path";

if (!existsSync("node_modules/vite")) {
  execSync("npm ci --include=dev --ignore-scripts --global=false", { stdio: "inherit" });
}

// During `npm install --global GIT_URL`, npm links the package to its temporary clone by mistake,
// unpacks through that link and deletes the clone, which would leave nothing installed.
const clone = realpathSync(".");
if (process.env.npm_config_global === "true" && basename(clone).startsWith("git-clone")) {
  const installed = join(execSync("npm root --global", { encoding: "utf8" }).trim(), "psamathe");
  if (existsSync(installed) && realpathSync(installed) === clone) {
    unlinkSync(installed);
    mkdirSync(installed);
  }
}
