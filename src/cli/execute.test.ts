import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, test } from "vitest";
import { solidity } from "../chain/testing/index.ts";
import { file, folder, psamathe } from "./testing/workbench.ts";

const TILL = `// A café's till, in €.
contract Till {
  type Coin is fungible asset nat
  event Sold(what : string)
  float : Coin
  spent : Coin
  on create(): new Coin --[ 10 ]-> float
  transaction spend(n : nat):
    only when n > 0
    float --[ n ]-> spent
    emit Sold("thé")
  view left() returns nat := float
}
`;
const STEPS = [
  { deploy: "Till", as: "till" },
  { call: "till.spend", from: "bob", args: ["4"] },
  { call: "till.spend", args: ["0"], expect: { fails: "n > 0" } },
  { call: "till.left", expect: { returns: "6" } },
];

const scenario = (steps: unknown[]) => JSON.stringify({ version: 1, steps }, null, 2);
const till = file("till.flow", TILL);
file("till.scenario.json", scenario(STEPS));

describe("check", () => {
  test("passes a good file", async () => {
    expect(await psamathe("check", till)).toMatchObject({ status: 0, stdout: "No problems." });
  });

  test("shows an error with its excerpt, line and column", async () => {
    const bad = file("bad.flow", TILL.replace("> spent", "> spnt"));
    const { status, stdout, json } = await psamathe("check", till, bad);
    expect(status).toBe(1);
    expect(stdout).toMatch(/bad\.flow:10:21[^]*float --\[ n \]-> spnt[^]*Found 1 error\.$/);
    expect(json).toMatchObject({
      diagnostics: [{ file: bad, line: 10, column: 21, severity: "error", code: "unknown-name" }],
    });
  });

  test("goes on after files that it cannot read", async () => {
    const unreadable = [file("elf.flow", "\x7fELF\0\0\0"), join(folder, "gone.flow")];
    expect(await psamathe("check", ...unreadable, till)).toMatchObject({
      status: 2,
      stderr: "elf.flow is a binary file, not text.\ngone.flow does not exist.",
      stdout: "No problems in the 1 file that could be read.",
    });
    const importer = file("importer.flow", 'import "./elf.flow"');
    const typo = file("typo.flow", "only when tru");
    expect(await psamathe("check", importer, typo, unreadable[0]!)).toMatchObject({
      status: 1,
      stderr: "elf.flow is a binary file, not text.",
      json: {
        ok: false,
        diagnostics: [
          { file: unreadable[0] },
          { file: importer, message: expect.stringContaining("elf.flow is a binary file") },
          { file: typo },
        ],
      },
    });
  });

  test("follows the imports of Solidity", async () => {
    file("Base.sol", solidity("contract Base { uint n = true; }"));
    const child = file("Child.sol", solidity('import {Base} from "./Base.sol";'));
    expect((await psamathe("check", child)).stdout).toContain("Base.sol:3:26");
  });
});

describe("compile", () => {
  test("prints the Solidity", async () => {
    const { status, stdout } = await psamathe("compile", till);
    expect(status).toBe(0);
    expect(stdout).toContain("contract Till");
  });

  test("writes Solidity, ABI and bytecode, again and again", async () => {
    const out = join(folder, "out", "deep");
    await psamathe("compile", till, "-o", out);
    expect((await psamathe("compile", till, "-o", out)).status).toBe(0);
    expect(readdirSync(out).toSorted()).toEqual(["Till.abi.json", "Till.bin", "till.sol"]);
    expect(readFileSync(join(out, "Till.bin"), "utf8")).toMatch(/^[\da-f]+$/);
  });

  test("does not overwrite Solidity that it did not write", async () => {
    const twin = file("till.sol", solidity("contract Till {}"));
    expect((await psamathe("compile", till, "-o", folder)).stderr).toContain("was not written");
    expect(readFileSync(twin, "utf8")).toBe(solidity("contract Till {}"));
  });
});

describe("map", () => {
  test("prints Mermaid, or the edges as JSON", async () => {
    const { status, stdout, json } = await psamathe("map", till);
    expect([status, stdout.split("\n")[0]]).toEqual([0, "flowchart LR"]);
    expect(json).toMatchObject({
      edges: [
        { contract: "Till", routine: "on create", type: "Coin", from: "new Coin", to: "float" },
        { routine: "spend", from: "float", to: "spent", line: 10, guards: ["n > 0"] },
      ],
    });
  });

  test("of a file with errors is its errors", async () => {
    const output = await psamathe("map", file("broken.flow", "contract {"));
    expect(output).toMatchObject({ status: 1, stdout: "", json: { ok: false, edges: [] } });
    expect(output.stderr).toContain("broken.flow:1:");
  });
});

describe("run", () => {
  test("follows a Solidity import out of the file's folder", async () => {
    for (const name of ["app", "base"]) mkdirSync(join(folder, name));
    file("base/Base.sol", solidity("contract Base { uint256 public size = 8; }"));
    file("app/App.scenario.json", scenario([{ deploy: "App" }, { call: "App.size" }]));
    const app = file(
      "app/App.sol",
      solidity('import "../base/Base.sol";\ncontract App is Base {}'),
    );
    expect((await psamathe("run", app)).json).toMatchObject({ steps: [{}, { returns: "8" }] });
  });

  test("tells the story of the scenario beside the file", async () => {
    const { status, stdout } = await psamathe("run", till);
    expect(status).toBe(0);
    expect(`\n${stdout.replace(/[\d,]+ gas/g, "N gas")}\n`).toMatchInlineSnapshot(`
      "
      1 ✓ alice  deploy Till() as till  (N gas)
                   new Coin --[ 10 Coin ]-> float
      2 ✓ bob    till.spend(4)  (N gas)
                   float --[ 4 Coin ]-> spent
                   event Sold("thé")
      3 ✗ alice  till.spend(0)  (N gas, failed as expected)
                   Precondition failed: n > 0. (till.flow:9)
                   where n = 0
      4 ✓ alice  till.left() = 6

      4 steps ran as expected.
      "
    `);
  });

  test("goes on after a failed step, and exits with 1", async () => {
    const steps = [STEPS[0], { call: "till.spend", args: ["11"] }, { call: "till.left" }];
    const { status, json } = await psamathe(
      "run",
      till,
      "--scenario",
      file("s.json", scenario(steps)),
    );
    expect(status).toBe(1);
    expect(json).toMatchObject({ steps: [{ ok: true }, { ok: false }, { returns: "10" }] });
  });

  test.each<[string, (text: string) => string | Uint8Array]>([
    ["a byte-order mark and CRLF", (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`],
    ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
    ["Windows-1252", (text) => Buffer.from(text.replace("€", "\x80"), "latin1")],
    ["tabs", (text) => text.replaceAll("  ", "\t")],
    ["non-breaking spaces", (text) => text.replaceAll(" ", "\u00a0")],
  ])("gives the same result for files saved with %s", async (_, save) => {
    const clean = await psamathe("run", till);
    file("saved.scenario.json", save(scenario(STEPS)));
    const saved = await psamathe("run", file("saved.flow", save(TILL)));
    expect(saved.stdout.replaceAll("saved.flow", "till.flow")).toBe(clean.stdout);
  });
});

describe("one sentence, also as JSON, for", () => {
  mkdirSync(join(folder, "folder.flow"));
  test.each<[string, number, string[]]>([
    ["missing.flow does not exist.", 2, ["check", join(folder, "missing.flow")]],
    ["folder.flow is a folder, not a file.", 2, ["run", join(folder, "folder.flow")]],
    ["binary.flow is a binary file", 1, ["compile", file("binary.flow", "\x7fELF\0\0\0")]],
    ["huge.flow is larger than the limit", 1, ["check", file("huge.flow", " ".repeat(2 ** 21))]],
    [
      "notes.txt is not a .flow, .sol, .scilla, .scillib or .scilexp file.",
      2,
      ["check", file("notes.txt", "")],
    ],
    ["cut.json is not valid JSON", 1, ["run", till, "--scenario", file("cut.json", "{")]],
    ["till.flow is not a folder.", 2, ["compile", till, "-o", till]],
    ["did you mean `psamathe check`?", 2, ["chekc", till]],
    ["did you mean --scenario?", 2, ["run", till, "--senario", "s.json"]],
    ["--scenario needs a value.", 2, ["run", till, "--scenario", "--json"]],
    ["--port goes with `serve`", 2, ["check", till, "--port", "1"]],
    ["--port needs a number", 2, ["--port", "70000"]],
    ["till.flow is not a folder.", 2, ["check", till, "--libdir", till]],
    ["`check` needs a file", 2, ["check"]],
    ["One of the file names is empty.", 2, ["check", till, ""]],
    ["`lsp` takes no files", 2, ["lsp", till]],
    ["till.flow is not a folder.", 2, ["lsp", "--libdir", till]],
    ["--check takes no value.", 2, ["fmt", till, "--check=yes"]],
    ["--check goes with `fmt`", 2, ["run", till, "--check"]],
    ["did you mean `psamathe fmt`?", 2, ["format", till]],
    ["--json takes no value.", 2, ["check", till, "--json=yes"]],
    ["There is no engine `wasm`", 2, ["run", till, "--engine", "wasm"]],
    ["The interpreter runs only Psamathe", 2, ["run", "a.sol", "--engine", "interpreter"]],
  ])("%s", async (sentence, expectedStatus, args) => {
    const { status, stdout, stderr, json } = await psamathe(...args);
    expect({ status, stdout }).toEqual({ status: expectedStatus, stdout: "" });
    expect(stderr).toContain(sentence);
    expect(stderr).not.toContain("\n");
    expect(json).toMatchObject({ ok: false, error: expect.stringContaining(sentence) });
  });
});

describe("Scilla", () => {
  test("run prints an expression's value alone, however the file was saved", async () => {
    const sum = file(
      "sum.scilexp",
      Buffer.from("\ufefflet a = Int32\u00a0-4 in\r\n\tbuiltin add a a", "utf16le"),
    );
    expect(await psamathe("run", sum)).toMatchObject({
      status: 0,
      stdout: "(Int32 -8)",
      stderr: "",
      json: { value: "(Int32 -8)", type: "Int32" },
    });
  });

  test.each([
    ["let a = True in\nbuiltin add a a", "scilla-type"],
    ["let a = Int32 0 in\nbuiltin div a a", "scilla-failure"],
  ])("run places the fault of %j, and prints no value", async (text, code) => {
    expect(await psamathe("run", file("bad.scilexp", text))).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("bad.scilexp:2:1"),
      json: { diagnostics: [{ code, line: 2 }] },
    });
  });

  test("check finds a library beside the file, among those named, or beside those", async () => {
    mkdirSync(join(folder, "lib"));
    file("Near.scillib", "scilla_version 0 library Near let near = True");
    file("lib/Farther.scillib", "scilla_version 0 library Farther let farther = True");
    const far = file(
      "lib/Far.scillib",
      "scilla_version 0 import Farther library Far let far = farther",
    );
    const user = file(
      "user.scilla",
      "scilla_version 0 import BoolUtils Near Far contract A() with andb near far =>",
    );
    expect(await psamathe("check", user)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("no file `Far.scillib`"),
    });
    expect(await psamathe("check", user, far, till)).toMatchObject({
      status: 0,
      stdout: "No problems.",
    });
  });

  test("--libdir gives libraries to contracts and expressions, and the first of a name wins", async () => {
    const [one = "", two = ""] = ["one", "two"].map((name) => join(folder, name));
    for (const each of [one, two]) mkdirSync(each);
    file("one/Sizes.scillib", "scilla_version 0 import Units library Sizes let fst = unit");
    file("two/Sizes.scillib", "no library");
    file("two/Units.scillib", "scilla_version 0 library Units let unit = Int32 1");
    file("two/._Units.scillib", "\0");
    const user = file("sized.scilla", "scilla_version 0 import Sizes contract A()");
    const both = ["--libdir", one, "--libdir", two];
    expect((await psamathe("check", user, ...both)).stdout).toBe("No problems.");
    expect((await psamathe("check", user, "--libdir", two + delimiter + one)).stdout).toContain(
      "Sizes.scillib has an error at line 1",
    );
    file("Units.scillib", "an expression does not see this one");
    const sum = file("units.scilexp", "builtin add fst unit");
    expect((await psamathe("run", sum, ...both)).stdout).toBe("(Int32 2)");
    expect((await psamathe("check", sum, ...both)).status).toBe(0);
  });

  test("a library that cannot be read is an error at its import", async () => {
    file("Binary.scillib", "\0");
    const user = file("binary.scilla", "scilla_version 0\nimport Binary contract A()");
    expect((await psamathe("check", user)).json).toMatchObject({
      diagnostics: [{ file: user, line: 2, message: expect.stringContaining("a binary file") }],
    });
  });

  test.each(["run a.scilla", "compile a.scilexp", "run a.scilexp b.flow"])(
    "%s is wrong usage",
    async (line) => {
      expect(await psamathe(...line.split(" "))).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("Scilla"),
      });
    },
  );
});
