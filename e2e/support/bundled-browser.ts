import { execFileSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { brotliDecompressSync } from "node:zlib";
import type { Browser } from "./find-browser.ts";

const ARCHIVES = fileURLToPath(new URL("../../bin", import.meta.resolve("@sparticuz/chromium")));
// Beside the archives, so that it goes when the package is replaced.
const HOME = join(dirname(ARCHIVES), "unpacked");

/**
 * The Linux x64 Chromium inside `@sparticuz/chromium`. The package's own loader unpacks the
 * libraries that it needs only on AWS Lambda, and into a folder that all users share.
 */
export function unpackBundledBrowser(): Browser {
  if (!existsSync(HOME)) unpack();
  const executablePath = join(HOME, "chromium");
  const env = { ...process.env, LD_LIBRARY_PATH: join(HOME, "lib"), FONTCONFIG_PATH: HOME };
  execFileSync(executablePath, ["--version"], { env });
  return { executablePath, env };
}

function unpack(): void {
  const inflate = (name: string): Buffer =>
    brotliDecompressSync(readFileSync(join(ARCHIVES, name)));
  const draft = mkdtempSync(`${HOME}-`);
  writeFileSync(join(draft, "chromium"), inflate("chromium.br"), { mode: 0o755 });
  for (const archive of ["al2023.tar.br", "swiftshader.tar.br", "fonts.tar.br"]) {
    execFileSync("tar", ["-xf", "-", "-C", draft], { input: inflate(archive) });
  }
  mkdirSync(join(draft, "font-cache"));
  writeFileSync(
    join(draft, "fonts.conf"),
    `<fontconfig><dir>${HOME}/fonts</dir><cachedir>${HOME}/font-cache</cachedir></fontconfig>`,
  );
  renameSync(draft, HOME);
}
