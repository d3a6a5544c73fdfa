import { chromium, type LaunchOptions } from "@playwright/test";
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { unpackBundledBrowser } from "./bundled-browser.ts";

export type Browser = Pick<LaunchOptions, "executablePath" | "env">;

const SETTING = "PSAMATHE_BROWSER";
const COMMANDS = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome",
];

/**
 * The browser named by `PSAMATHE_BROWSER`, else an installed one, else one that we get ourselves.
 * `PSAMATHE_BROWSER=bundled` passes over the installed ones.
 */
export function findBrowser(): Browser {
  const setting = process.env[SETTING];
  if (setting === "bundled") return obtainBrowser();
  if (setting) {
    const executablePath = [setting, ...onPath(setting)].find((path) => existsSync(path));
    if (!executablePath) throw new Error(`${SETTING} names ${setting}, which does not exist.`);
    return { executablePath };
  }
  const candidates = [...COMMANDS.flatMap(onPath), ...usualPlaces(), chromium.executablePath()];
  const executablePath = candidates.find(starts);
  return executablePath ? { executablePath } : obtainBrowser();
}

export function onPath(command: string): string[] {
  const file = process.platform === "win32" ? `${command}.exe` : command;
  return (process.env["PATH"] ?? "").split(delimiter).map((folder) => join(folder, file));
}

function usualPlaces(): string[] {
  if (process.platform === "darwin") {
    return ["/", homedir()].flatMap((root) =>
      ["Google Chrome", "Chromium"].map((app) =>
        join(root, "Applications", `${app}.app`, "Contents/MacOS", app),
      ),
    );
  }
  if (process.platform === "win32") {
    return ["PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"].flatMap((variable) =>
      ["Google/Chrome", "Chromium"].map((app) =>
        join(process.env[variable] ?? "", app, "Application/chrome.exe"),
      ),
    );
  }
  return ["/opt/google/chrome/chrome", "/usr/lib/chromium/chromium", "/snap/bin/chromium"];
}

/** Ubuntu's `chromium-browser` exists even when it only says to install a snap. */
function starts(path: string): boolean {
  if (!existsSync(path)) return false;
  // On Windows, `--version` opens a window.
  return process.platform === "win32" || spawnSync(path, ["--version"]).status === 0;
}

function obtainBrowser(): Browser {
  try {
    if (process.platform === "linux" && process.arch === "x64") return unpackBundledBrowser();
    const cli = createRequire(import.meta.url).resolve("@playwright/test/cli");
    execFileSync(process.execPath, [cli, "install", "chromium"], { stdio: "inherit" });
    return { executablePath: chromium.executablePath() };
  } catch (cause) {
    throw new Error(
      "The browser tests found no Chromium or Chrome, and could not get one. " +
        `Install either, or set ${SETTING} to the path of its executable.`,
      { cause },
    );
  }
}
