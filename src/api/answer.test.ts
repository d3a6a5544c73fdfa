import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { solidity } from "../chain/testing/index.ts";
import { file, folder, psamathe } from "../cli/testing/workbench.ts";
import { answer } from "./answer.ts";

const call = async (request: object): Promise<unknown> =>
  JSON.parse(await answer(JSON.stringify(request)));
const saved = (name: string, text: string) => ({ name: file(name, text), text });
const printed = async (...args: string[]): Promise<unknown> =>
  JSON.parse(JSON.stringify((await psamathe(...args)).json));

const coin = saved("coin.flow", "type Coin is fungible asset nat\n");
const MINT = `import "./coin.flow"
contract Mint {
  coins : Coin
  transaction make(n : nat): new Coin --[ n ]-> coins
  view made() returns nat := coins
}
`;
const mint = saved("mint.flow", MINT);
const scenario = {
  version: 1,
  steps: [
    { deploy: "Mint" },
    { call: "Mint.make", args: ["3"] },
    { call: "Mint.made", expect: { returns: "4" } },
  ],
};
const scenarioFile = file("steps.json", JSON.stringify(scenario));

describe("a result is what the command prints", () => {
  test("for check, also with Windows' line breaks and files that cannot be read", async () => {
    const files = [
      saved("typo.flow", `\ufeff${MINT.replace("-> coins", "-> coin").replaceAll("\n", "\r\n")}`),
      saved("binary.flow", "\0\0\0"),
      saved("notes.txt", ""),
      saved("huge.sol", "é".repeat(2 ** 19 + 1)),
      saved("sum.scilexp", "builtin add a a"),
      coin,
    ];
    const result = await call({ command: "check", files });
    expect(result).toEqual(await printed("check", ...files.map(({ name }) => name)));
    expect(result).toMatchObject({
      ok: false,
      diagnostics: [
        { code: "unreadable-file" },
        { code: "unreadable-file" },
        { code: "limit" },
        { code: "unknown-name", line: 4 },
        { code: "scilla-name" },
        { code: "scilla-name" },
      ],
    });
  });

  test("for compile, with the files that -o writes on request", async () => {
    const unrelated = [
      { name: "typo.flow", text: "var x := no" },
      { name: "notes.txt", text: "" },
    ];
    const request = { command: "compile", files: [mint, ...unrelated, coin] };
    expect(await call(request)).toEqual(await printed("compile", mint.name));
    await psamathe("compile", mint.name, "-o", join(folder, "out"));
    expect(await call({ ...request, options: { outputs: true } })).toMatchObject({
      outputs: ["mint.sol", "Mint.abi.json", "Mint.bin"].map((name) => ({
        name,
        text: readFileSync(join(folder, "out", name), "utf8"),
      })),
    });
  });

  test.each(["evm", "interpreter"])("for run on the %s", async (engine) => {
    const request = { command: "run", files: [mint, coin], options: { engine } };
    const result = await call({ ...request, scenario });
    expect(result).toMatchObject({ ok: false, steps: [{}, {}, { returns: "3" }] });
    expect(result).toEqual(
      await printed("run", mint.name, "--scenario", scenarioFile, "--engine", engine),
    );
    expect(await call({ ...request, scenario: JSON.stringify(scenario) })).toEqual(result);
  });

  test("for a Scilla expression with libraries", async () => {
    const libraries = [saved("Six.scillib", "scilla_version 0 library Six let six = Int32 6")];
    const files = [saved("square.scilexp", "builtin mul six six")];
    const result = await call({ command: "run", files, options: { libraries } });
    expect(result).toMatchObject({ ok: true, value: "(Int32 36)" });
    expect(result).toEqual(await printed("run", files[0]!.name, "--libdir", folder));
  });
});

test("Solidity that overflows solc's stack is an error of its file, and spoils no other", async () => {
  const files = [
    { name: "Fine.sol", text: solidity("contract Fine {}") },
    { name: "Long.sol", text: solidity(`contract Long { uint a = 1${"+1".repeat(1e5)}; }`) },
    { name: "Typo.sol", text: solidity("contract Typo { uint a = b; }") },
  ];
  expect(await call({ command: "check", files })).toMatchObject({
    diagnostics: [
      { file: "Long.sol", message: expect.stringContaining("out of stack") },
      { file: "Typo.sol", message: "Undeclared identifier." },
    ],
  });
});

const empty = (name: string) => ({ name, text: "" });

test.each<[string, object]>([
  ["`files` is missing.", { files: undefined }],
  ["`files` must be a list of `{ name, text }`.", { files: "a.flow" }],
  ["`files` must be a list of at least one file.", { files: [] }],
  ["at most 1,000 files.", { files: Array.from({ length: 1001 }, (_, n) => empty(`${n}.flow`)) }],
  ["`files[0]` must be an object with a `name` and a `text`.", { files: [null] }],
  ["`files[1].text` must be a string.", { files: [coin, { name: "a.flow", text: [1] }] }],
  ["`files[0].name` is missing.", { files: [{ text: "" }] }],
  ["`files[0].name` must be a file's name", { files: [empty("")] }],
  ["Two files are called `a.flow`.", { files: [empty("a.flow"), empty("./a.flow")] }],
  ["a.txt is not a .flow", { files: [empty("a.txt")] }],
  ["`options` must be an object.", { options: "evm" }],
  ["`options.engine` must be `evm` or `interpreter`.", { options: { engine: "wasm" } }],
  ["`options.seconds` must be a number above 0", { options: { seconds: "5" } }],
  ["did you mean `engine`?", { options: { engin: "evm" } }],
  ["`options.engine` is not an option", { command: "check", options: { engine: "evm" } }],
  ["must be a list of `.scillib` files.", { options: { libraries: [coin] } }],
  ["The scenario is not valid JSON", { scenario: "{" }],
  ["in step 1, `wait` must be", { scenario: { version: 1, steps: [{ wait: "soon" }] } }],
  ["its steps must stand in", { scenario: [] }],
  ["The scenario is larger than the limit", { scenario: " ".repeat(2 ** 21) }],
  ["runs only Psamathe", { files: [empty("a.sol")], options: { engine: "interpreter" } }],
  ["only its expressions are run", { files: [empty("a.scilla")] }],
  ["is Solidity already", { command: "compile", files: [empty("a.sol")] }],
])("refuses with: %s", async (sentence, change) => {
  expect(await call({ command: "run", files: [coin], ...change })).toMatchObject({
    ok: false,
    error: expect.stringContaining(sentence),
  });
});
