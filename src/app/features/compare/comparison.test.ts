import { expect, test } from "vitest";
import type { Step } from "../../../chain/index.ts";
import { localRunner, solidity } from "../../../chain/testing/index.ts";
import { service } from "../../../psamathe/index.ts";
import { pairOf } from "../../stores/view/pair.ts";
import { compare } from "./comparison.ts";
import { matchDeclarations, psamatheDeclarations, solidityDeclarations } from "./matching.ts";
import { linesOfCode } from "./source-facts.ts";

const JAR =
  "contract Jar {\n  on create(): pass\n  view size() returns nat := 1\n  view lid() returns nat := 0\n}";
const pot = (name: string, size = 2) =>
  `contract ${name} { function size() external pure returns (uint) { return ${size}; } }\n`;

async function sizes(program: string, twin: string, deploy: Step, target: string) {
  const files = [
    { name: "a.flow", text: program },
    { name: "b.sol", text: solidity(twin) },
  ];
  const { left, right } = await compare(
    files,
    { left: "a.flow", right: "b.sol" },
    [deploy, { call: `${target}.size` }],
    localRunner,
  );
  return [left, right].map(({ steps }) => steps && (steps[1]?.returns ?? steps[0]?.message));
}

test.each(["Jar", "a.flow:Jar", "b.sol:Jar"])(
  "deploying %s gives each side its own contract",
  async (deploy) => {
    expect(await sizes(JAR, pot("Jar"), { deploy }, "Jar")).toEqual(["1", "2"]);
  },
);

test.each(["Jar", "Pot"])(
  "contracts with different names stand for each other: %s",
  async (deploy) => {
    expect(await sizes(JAR, pot("Pot"), { deploy }, deploy)).toEqual(["1", "2"]);
  },
);

test("a contract is not paired with one that has nothing in common with it", async () => {
  expect(await sizes(JAR, `contract Base {}\n${pot("Pot")}`, { deploy: "Jar" }, "Jar")).toEqual([
    "1",
    "2",
  ]);
});

test("an error in an imported file is that side's error", async () => {
  const files = Object.entries({
    "a.flow": `import "lib.flow"\n${JAR}`,
    "b.sol": solidity(pot("Jar")),
    "lib.flow": "type T is Missing",
  }).map(([name, text]) => ({ name, text }));
  expect(
    await compare(files, { left: "a.flow", right: "b.sol" }, [{ deploy: "Jar" }], localRunner),
  ).toMatchObject({
    leftOut: [],
    left: { diagnostics: [{ file: "lib.flow", code: "unknown-name" }] },
    right: { steps: [{ ok: true }] },
  });
});

test("a third file with errors is named, and holds up neither side", async () => {
  const files = Object.entries({
    "a.flow": JAR,
    "b.sol": solidity(pot("Jar")),
    "old.flow": "contract",
  }).map(([name, text]) => ({ name, text }));
  const ran = { steps: [{ ok: true }] };
  expect(
    await compare(files, { left: "a.flow", right: "b.sol" }, [{ deploy: "Jar" }], localRunner),
  ).toMatchObject({ leftOut: ["old.flow"], left: ran, right: ran });
});

test("a helper in the twin's file serves both sides", async () => {
  expect(await sizes(JAR, pot("Helper", 3) + pot("Jar"), { deploy: "Helper" }, "Helper")).toEqual([
    "3",
    "3",
  ]);
});

test("the Solidity side never runs a Psamathe contract in place of a missing one", async () => {
  expect(await sizes(JAR, "", { deploy: "Jar" }, "Jar")).toEqual([
    "1",
    expect.stringContaining("There is no contract `b.sol:Jar`"),
  ]);
});

test("each side runs while the other has errors", async () => {
  expect(await sizes("contract", pot("Jar"), { deploy: "a.flow:Jar" }, "Jar")).toEqual([
    undefined,
    "2",
  ]);
  expect(await sizes(JAR, "contract", { deploy: "b.sol:Jar" }, "Jar")).toEqual(["1", undefined]);
});

test("functions match in order, and not those in comments or strings", () => {
  const twin = `contract Pot {
    // function lid()
    string s = "function lid()";
    constructor() {}
    function spare() {}
    function size() {}
    function lid() {}
  }`;
  const matches = matchDeclarations({
    left: psamatheDeclarations(service.outline(JAR)),
    right: solidityDeclarations(twin),
  });
  const lineAt = (text: string, offset: number) => text.slice(0, offset).split("\n").length;
  expect(matches.map(({ left, right }) => [lineAt(JAR, left), lineAt(twin, right)])).toEqual([
    [1, 1],
    [2, 4],
    [3, 6],
    [4, 7],
  ]);
});

test("`on receive` stands level with Solidity's `receive`", () => {
  const program = "contract A {\n  pot : ether\n  on receive(): msg.value --> pot\n}";
  const matches = matchDeclarations({
    left: psamatheDeclarations(service.outline(program)),
    right: solidityDeclarations("contract A { receive() external payable {} }"),
  });
  expect(matches.map(({ right }) => right)).toEqual([0, 13]);
});

test("lines of code leave out blanks, comments and the pragma", () => {
  expect(linesOfCode('pragma solidity ^0.8.0;\n\n// a\n/* b\nc */ x\n"// d"\n} // e\n')).toBe(3);
});

test("a program is paired with the Solidity of its own name, unless another is chosen", () => {
  const [first, ...rest] = ["Thief.sol", "jar.flow", "bank.flow", "Bank.sol"].map((name) => ({
    name,
    text: "",
  }));
  const workspace = {
    name: "",
    files: [first!, ...rest] as const,
    openFile: "bank.flow",
    steps: [],
  };
  expect(pairOf(workspace, {})).toMatchObject({
    left: { name: "bank.flow" },
    right: { name: "Bank.sol" },
  });
  expect(pairOf(workspace, { right: "Thief.sol" }).right?.name).toBe("Thief.sol");
});

test("each side keeps its own results", async () => {
  const files = [
    { name: "a.flow", text: "contract Jar {\n  view next(n : nat) returns nat := n + 1\n}" },
    {
      name: "b.sol",
      text: solidity(
        "contract Jar { function next(uint n) external pure returns (uint) { return n + 10; } }",
      ),
    },
  ];
  const steps = [
    { deploy: "Jar" },
    { call: "Jar.next", args: ["0"], keep: "n" },
    { call: "Jar.next", args: ["$n"] },
  ];
  const { left, right } = await compare(
    files,
    { left: "a.flow", right: "b.sol" },
    steps,
    localRunner,
  );
  expect([left, right].map((side) => side.steps?.[2]?.returns)).toEqual(["2", "20"]);
});
