import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { installFromGit, installFromPack, newProject } from "./support/install.ts";

const [, SAMPLE = ""] = /```js\n([^]*?)```/.exec(readFileSync("docs/api.md", "utf8")) ?? [];

describe.each([
  ["npm pack", installFromPack],
  ["a git URL", installFromGit],
])("installed from %s", (_, install) => {
  const project = newProject();
  beforeAll(() => {
    install(project);
    cpSync("examples/token", project, { recursive: true });
  });
  afterAll(() => rmSync(project, { recursive: true }));

  // A process that does not end by itself gets no status.
  const run = (program: string, args: string[], input = "") =>
    spawnSync(program, args, { cwd: project, encoding: "utf8", input, timeout: 120_000 });
  const psamathe = (...args: string[]) => run("node_modules/.bin/psamathe", args);
  const script = (code: string) => run(process.execPath, ["--input-type=module", "-e", code]);

  test("the manual's script runs, and ends by itself", () => {
    expect(script(SAMPLE)).toMatchObject({ status: 0, stdout: "70\n", stderr: "" });
  });

  test("the functions give what the commands print", () => {
    const { stdout } = script(`
      import { readFileSync } from "node:fs";
      import { check, compile, run } from "psamathe";
      const files = [{ name: "token.flow", text: readFileSync("token.flow", "utf8") }];
      const scenario = readFileSync("token.scenario.json", "utf8");
      console.log(JSON.stringify(await Promise.all([check(files), compile(files), run(files, scenario)])));`);
    const printed = ["check", "compile", "run"].map((command): unknown =>
      JSON.parse(psamathe(command, "token.flow", "--json").stdout),
    );
    expect(printed).toMatchObject([{ ok: true }, { ok: true }, { ok: true }]);
    expect(JSON.parse(stdout)).toEqual(printed);
  });

  test("importing starts nothing, and bad input leaves the caller as it was", () => {
    const { status, stdout, stderr } = script(`
      import { subscribe } from "node:diagnostics_channel";
      let started = 0;
      subscribe("child_process", () => started++);
      const { check, run } = await import("psamathe");
      const atImport = started;
      const deep = { name: "deep.sol", text: "contract A { uint a = " + "(".repeat(1e5) };
      const results = [await check(), await run([{ name: "a.flow", text: "" }], 7), await check([deep])];
      console.log(atImport, started, results.map(({ ok }) => ok).join(), process.exitCode);`);
    expect({ status, stdout, stderr }).toEqual({
      status: 0,
      stdout: "0 1 false,false,false undefined\n",
      stderr: "",
    });
  });

  test("a busy process ends with its caller", async () => {
    const { stdout } = script(`
      import { subscribe } from "node:diagnostics_channel";
      import { check, run } from "psamathe";
      let child;
      subscribe("child_process", (started) => (child = started.process));
      const text = "contract A { function f() public { while (true) {} } }";
      await check([{ name: "a.sol", text }]);
      const steps = [{ deploy: "A" }, ...Array(1000).fill({ call: "A.f" })];
      run([{ name: "a.sol", text }], { version: 1, steps });
      setTimeout(() => console.log(child.pid) ?? process.exit(), 2000);`);
    expect(stdout).toMatch(/^\d+\n$/);
    // Where nothing collects an orphan, it stays in the list as a zombie.
    const state = () => run("ps", ["-o", "stat=", "-p", stdout.trim()]).stdout.trim();
    await expect.poll(state, { timeout: 30_000, interval: 300 }).toMatch(/^(Z|$)/);
  });

  test("the types need no other package, and refuse a wrong call", () => {
    writeFileSync(
      join(project, "typed.ts"),
      `import { run, type StepResult } from "psamathe";
      import scenario from "./token.scenario.json" with { type: "json" };
      const { steps = [] } = await run([{ name: "a.flow", text: "" }], scenario);
      export const flows: string[] = steps.flatMap((step: StepResult) => step.flows.map(({ what }) => what));
      await run([], undefined, { engine: "wasm" });`,
    );
    const options = "--strict --noEmit --module nodenext --resolveJsonModule typed.ts";
    const { stdout } = run(resolve("node_modules/.bin/tsc"), options.split(" "));
    expect(stdout.trim().split("\n")).toEqual([expect.stringMatching(/^typed\.ts\(5,.*"wasm"/)]);
  });

  test("the language server answers, and export writes a project", () => {
    const request = '{"jsonrpc":"2.0","id":1,"method":"initialize","params":{"capabilities":{}}}';
    const input = `Content-Length: ${request.length}\r\n\r\n${request}`;
    expect(run("node_modules/.bin/psamathe", ["lsp", "--stdio"], input).stdout).toContain(
      '"hoverProvider":true',
    );
    expect(psamathe("export", "token.flow", "-o", "forge").status).toBe(0);
    expect(readFileSync(join(project, "forge/test/Scenario.t.sol"), "utf8")).toContain("assertEq(");
  });

  test("compile writes bare bytecode", () => {
    expect(psamathe("compile", "token.flow", "-o", "out").status).toBe(0);
    expect(readFileSync(join(project, "out/Token.bin"), "utf8")).toMatch(/^[\da-f]+$/);
  });
});
