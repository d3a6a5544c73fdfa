import { expect, test } from "vitest";
import { nodeSolc } from "../../api/load-solc.ts";
import { buildFiles, runFiles, solidity } from "../testing/index.ts";
import { compileWorkspace } from "./compile-workspace.ts";
import { emitWorkspace } from "./emit-workspace.ts";
import { wrapSoljson } from "./solc.ts";

const COUNTER = `contract Counter {
  n : nat
  transaction add(after : nat):
    after --> n
}`;

test("a build is plain data, and its ABI has the source's names", () => {
  const build = buildFiles({ "main.flow": COUNTER });
  expect(structuredClone(build)).toEqual(build);
  expect(build.diagnostics).toEqual([]);
  expect(
    build.workspace?.contracts[0]?.abi.filter(({ type }) => type === "function"),
  ).toMatchObject([{ name: "add", inputs: [{ name: "after", type: "uint256" }] }]);
});

test("comments and odd spaces do not change the code", () => {
  const codeOf = (text: string) =>
    buildFiles({ "main.flow": text }).workspace?.contracts[0]?.bytecode.plain;
  expect(codeOf(COUNTER)).toMatch(/^0x[\da-f]+$/);
  expect(codeOf(`// Counts.\n${COUNTER.replaceAll(" ", "\u00a0")}`)).toBe(codeOf(COUNTER));
});

test("an error names its file and leaves nothing to run", () => {
  const build = buildFiles({ "good.flow": COUNTER, "bad.flow": COUNTER.replace("> n", "> m") });
  expect(build.diagnostics).toMatchObject([{ file: "bad.flow", code: "unknown-name" }]);
  expect(build.workspace).toBeUndefined();
});

test("solc's complaint about generated code is shown as our bug", () => {
  const emission = emitWorkspace([{ name: "main.flow", text: COUNTER }]);
  const span = { file: "main.flow", from: 3, to: 9 };
  const lineMap = [
    { first: 1, last: 3, span: { file: "main.flow", from: 0, to: 20 } },
    { first: 3, last: 3, span },
  ];
  const programs = emission.programs.map((program) => ({
    ...program,
    plain: { ...program.plain, text: solidity("contract C { oops }"), lineMap },
  }));
  expect(compileWorkspace({ ...emission, programs }, nodeSolc).diagnostics).toMatchObject([
    { file: "main.flow", severity: "error", code: "compiler-bug", span },
  ]);
});

test("solc's warning about a future keyword shows only in the user's own Solidity", () => {
  const { diagnostics, workspace } = buildFiles({
    "main.flow": COUNTER.replace("add", "leave"),
    "Door.sol": solidity("contract Door { function leave() external {} }"),
  });
  expect(workspace?.contracts[0]?.abi).toContainEqual(expect.objectContaining({ name: "leave" }));
  expect(diagnostics.filter(({ message }) => message.includes("will be promoted"))).toMatchObject([
    { file: "Door.sol", severity: "warning" },
  ]);
});

test("solc's errors point at the text, whatever stands before them", () => {
  const text = solidity("/* café ☕ */ contract C { uint\u00a0a = missing; }");
  const [error] = buildFiles({ "C.sol": text }).diagnostics;
  expect(error).toMatchObject({ file: "C.sol", severity: "error" });
  expect(text.slice(error?.span.from, error?.span.to)).toBe("missing");
});

test("Solidity files import each other", () => {
  const child = solidity('import "./Base.sol"; contract Child is Base {}');
  const base = solidity("abstract contract Base { uint public n; }");
  const { workspace } = buildFiles({ "./Child.sol": child, "Base.sol": base });
  expect(workspace?.contracts).toMatchObject([{ name: "Child", file: "./Child.sol" }]);
  expect(buildFiles({ "Child.sol": child }).diagnostics).toMatchObject([
    { message: "Cannot import `Base.sol`: it is not among the files." },
  ]);
});

test("a stack that is too deep is compiled through the IR", async () => {
  const names = Array.from({ length: 18 }, (_, index) => `a${index}`);
  const wide = `contract Wide { function sum(${names.map((name) => `uint ${name}`).join()})
    external pure returns (uint) { return ${names.join(" + ")}; } }`;
  const { steps } = await runFiles({ "Wide.sol": solidity(wide) }, [
    { deploy: "Wide" },
    { call: "Wide.sum", args: names.map(() => "2") },
  ]);
  expect(steps[1]?.returns).toBe("36");
});

test("a contract too large for Ethereum gets a warning and runs", async () => {
  const big = `contract Big { function size() external pure returns (uint) {
    bytes memory text = "${"x".repeat(90_000)}"; return text.length; } }`;
  const { diagnostics, steps } = await runFiles({ "Big.sol": solidity(big) }, [
    { deploy: "Big" },
    { call: "Big.size" },
  ]);
  expect(diagnostics).toMatchObject([{ severity: "warning", code: "contract-too-large", line: 3 }]);
  expect(steps[1]?.returns).toBe("90000");
});

test("solc is not asked twice for the same input", () => {
  const asked: unknown[] = [];
  const solc = wrapSoljson({
    cwrap: (name) => (input) => {
      if (name === "solidity_compile") asked.push(input);
      return "{}";
    },
  });
  for (const content of ["a", "b", "a"]) {
    solc({ language: "Solidity", sources: { "A.sol": { content } }, settings: {} });
  }
  expect(asked).toHaveLength(2);
});
