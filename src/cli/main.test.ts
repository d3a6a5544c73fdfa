import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "vite";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { version } from "../../package.json";

// The bundle is built outside the project, where it can find no package, not even solc.
const folder = mkdtempSync(join(tmpdir(), "psamathe-"));
const program = join(folder, "cli", "psamathe.js");

beforeAll(async () => {
  const outDir = join(folder, "cli");
  await build({ configFile: "vite.cli.config.ts", logLevel: "error", build: { outDir } });
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  mkdirSync(join(folder, "site"));
  writeFileSync(join(folder, "site", "index.html"), "<title>Here</title>");
});
afterAll(() => rmSync(folder, { recursive: true }));

function psamathe(...args: string[]) {
  const options = { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 26 } as const;
  return spawnSync(process.execPath, [program, ...args], options);
}

test("prints its version and its help", () => {
  expect(psamathe("--version")).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(psamathe("run", "-h").stdout).toContain("psamathe check FILE");
});

test("checks without solc, and a pipe gets all of a long report", () => {
  const lines = Array.from({ length: 1000 }, (_, index) => `only when missing${index}`);
  writeFileSync(join(folder, "many.flow"), lines.join("\n"));
  const { status, stdout, stderr } = psamathe("check", "many.flow", "--json");
  expect({ status, stderr }).toEqual({ status: 1, stderr: "" });
  expect(JSON.parse(stdout)).toHaveProperty("diagnostics.length", 1000);
});

test("serves the site and nothing beside it, and names a busy port", async () => {
  const server = spawn(process.execPath, [program, "--port", "0"]);
  onTestFinished(() => void server.kill());
  const [url = "", port = ""] =
    /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, "data"))) ?? [];
  expect(await (await fetch(url)).text()).toBe("<title>Here</title>");
  for (const range of ["bytes=5-2", "bytes=-3", "bytes=x"])
    expect(await (await fetch(url, { headers: { range } })).text()).toBe("<title>Here</title>");
  expect((await fetch(`${url}..%2fpackage.json`)).status).toBe(404);
  expect(psamathe("--port", port)).toMatchObject({
    status: 1,
    stderr: `Port ${port} is in use; choose another with --port.\n`,
  });
});
