import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "vite";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { version } from "../../package.json";
import { COUNTER, counter, RIGHT } from "../exercise/testing/counter.ts";
import { writeExercise } from "../exercise/write-exercise.ts";
import { GradeThread } from "./grade-thread.ts";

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

test("grades in the order given, with progress beside the JSON", () => {
  writeFileSync(join(folder, "count.md"), writeExercise(COUNTER));
  mkdirSync(join(folder, "class"));
  writeFileSync(join(folder, "class", "=ann.flow"), RIGHT);
  writeFileSync(join(folder, "class", "bob.zip"), "no zip");
  writeFileSync(join(folder, "zoe.flow"), counter("count := count + n"));
  const graded = psamathe("grade", "count.md", "zoe.flow", "class", "--csv", "marks.csv", "--json");
  expect(graded).toMatchObject({ status: 0, stderr: expect.stringContaining("Graded 3 of 3") });
  expect(JSON.parse(graded.stdout)).toEqual({
    ok: true,
    answers: [
      {
        name: "zoe.flow",
        passed: false,
        points: 1,
        of: 3.5,
        feedback: expect.stringContaining("too much"),
      },
      { name: "=ann.flow", passed: true, points: 3.5, of: 3.5, feedback: "Passed." },
      {
        name: "bob.zip",
        passed: false,
        points: 0,
        of: 3.5,
        feedback: expect.stringContaining("damaged"),
      },
    ],
  });
  expect(readFileSync(join(folder, "marks.csv"), "utf8")).toContain("\r\n'=ann.flow,true,3.5,3.5,");
  expect(psamathe("grade", "count.md", "nobody.flow").status).toBe(2);
  expect(psamathe("grade", "count.md", "--csv", "zoe.flow", "class").status).toBe(2);
});

test.each([
  ["for (;;);", { seconds: 0.1, megabytes: 64 }, /may be endless/],
  [
    "for (const all = []; ; ) all.push(Array(1e5).fill(1));",
    { seconds: 100, megabytes: 32 },
    /memory/,
  ],
])("a grading thread that runs %s is ended", async (code, limits, cause) => {
  const script = join(folder, "stuck.js");
  writeFileSync(script, code);
  const thread = new GradeThread(pathToFileURL(script), limits);
  await expect(thread.grade(COUNTER, { kind: "files", files: [] })).rejects.toThrow(cause);
});
