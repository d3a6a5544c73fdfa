import { expect, test } from "vitest";
import type { Step } from "../chain/index.ts";
import { buildFiles, solidity, sourceFiles, type Files } from "../chain/testing/index.ts";
import { foundryProject } from "./foundry-project.ts";

async function projectOf(files: Files, steps: readonly Step[]) {
  const { workspace, diagnostics } = buildFiles(files);
  if (!workspace) throw new Error(diagnostics[0]?.message);
  const project = await foundryProject(sourceFiles(files), workspace, steps);
  if (!project.ok) throw new Error(project.message);
  return { remarks: project.value.remarks, files: Object.fromEntries(project.value.files) };
}

const LIFT = {
  "lift.flow": `contract Lift {
    load : nat
    invariant safe := load <= 5
    on create(n : nat): only when n < 10
    transaction board(kilos : nat): only when kilos < 10; kilos --> load
    view carried() returns nat := load
  }`,
};
const DEPLOY: Step = { deploy: "Lift", as: "lift", args: ["1"] };

test("the test asserts what is expected, and a remark says where that is wrong", async () => {
  const { files, remarks } = await projectOf(LIFT, [
    DEPLOY,
    { call: "lift.board", args: ["10"], expect: { fails: "kilos < 10" } },
    { call: "lift.board", args: ["10"], expect: { fails: "too heavy" } },
    { call: "lift.board", from: "bob", args: ["6"], expect: { broken: ["lift.safe"] } },
  ]);
  const text = files["test/Scenario.t.sol"];
  expect(text).toMatch(/\/\/ Precondition failed: kilos < 10\.\s+expectFailure\(abi\.encode/);
  expect(text).toContain('expectReason("too heavy");');
  expect(text).toContain('call(bob, lift, abi.encodeWithSignature("board(uint256)", 6));');
  expect(remarks).toEqual([
    { step: 3, message: expect.stringContaining("does not do what it expects") },
    { step: 4, message: expect.stringContaining("cannot tell whether lift.safe is broken") },
  ]);
});

test("a step that does not fit is refused, unless an unexpected failure is the cause", async () => {
  await expect(projectOf(LIFT, [DEPLOY, { call: "lift.bord" }])).rejects.toThrow(
    /^Step 2 \(alice: lift\.bord\(\)\) does not fit the program.*Did you mean `board`/,
  );
  const { remarks } = await projectOf(LIFT, [
    { ...DEPLOY, args: ["10"] },
    { call: "lift.carried" },
  ]);
  expect(remarks.map(({ step }) => step)).toEqual([1, 2]);
});

test("the deploy script has the deployments, and the steps that they need", async () => {
  const gate =
    solidity(`contract Gate { bool public isOpen; function open() external { isOpen = true; } }
    contract Guest { constructor(Gate gate) { require(gate.isOpen()); } }`);
  const stepsIn = async (...steps: Step[]) => {
    const { files } = await projectOf({ "gate.sol": gate }, [{ deploy: "Gate" }, ...steps]);
    return files["script/Deploy.s.sol"]?.match(/(?<=\/\/ Step )\d/g)?.join();
  };
  const open = { call: "Gate.open" };
  expect(await stepsIn(open, { deploy: "Gate" })).toBe("1,3");
  expect(await stepsIn(open, { deploy: "Guest", args: ["Gate"] }, open)).toBe("1,2,3");
});

test("a remark names a deployment that sees a state which the deploy script does not make", async () => {
  const gate =
    solidity(`contract Gate { bool public isOpen; function open() external { isOpen = true; } }
    contract Sign { bool public says; constructor(Gate gate) { says = gate.isOpen(); } }`);
  const sign = { deploy: "Sign", args: ["Gate"] };
  const steps = [{ deploy: "Gate" }, sign, { call: "Gate.open" }, sign, { deploy: "Gate" }];
  expect((await projectOf({ "gate.sol": gate }, steps)).remarks).toEqual([
    { step: 4, message: expect.stringContaining("may come out differently") },
  ]);
});

test("imports lead to their files, and only what is imported is there", async () => {
  const imports = `import "../lib/B.sol"; import 'c d.sol'; import "@openzeppelin/contracts@5/utils/Context.sol";`;
  const { files, remarks } = await projectOf(
    {
      "a.sol": solidity(`${imports} contract A {}`),
      "../lib/B.sol": solidity("contract B { constructor(uint) {} }"),
      "c d.sol": solidity("interface C {}"),
    },
    [],
  );
  expect(files["src/_/a.sol"]).toContain(
    `import "../lib/B.sol"; import './c_d.sol'; import "@openzeppelin/contracts/utils/Context.sol";`,
  );
  expect(Object.keys(files).filter((path) => path.startsWith("lib/"))).toEqual([
    "lib/openzeppelin-contracts/contracts/utils/Context.sol",
    "lib/openzeppelin-contracts/LICENSE",
  ]);
  expect(remarks).toEqual([
    { message: expect.stringMatching(/^There is no scenario.* succeed: B\.$/) },
  ]);
  expect(files["test/Scenario.t.sol"]?.match(/deploy\(.*/g)).toEqual([
    'deploy(alice, "src/_/a.sol:A", "");',
  ]);
});
