import { expect, test } from "vitest";
import { solidity } from "../testing/index.ts";
import { searchFiles } from "./testing.ts";

const DROP = {
  "main.flow": `contract Drop {
    ready : bool
    bad : bool
    transaction setUp(n : nat): only when n = 25000; for i in 0..n { pass }; ready := true
    transaction f(): only when ready; bad := true
    transaction spin(): for i in 0..2 ** 200 { ready := i > 1 }
    invariant good := not bad
  }`,
};

test("a costly step of the scenario is taken, and the steps around it shrink", async () => {
  const setUp = { call: "Drop.setUp", args: ["25000"] };
  const { found } = await searchFiles(DROP, { steps: [{ deploy: "Drop" }, { wait: 5 }, setUp] });
  expect(found?.scenario.steps).toEqual([{ deploy: "Drop" }, setUp, { call: "Drop.f" }]);
});

test("steps that cannot be taken are named, and those that fail are not", async () => {
  const steps = [
    { deploy: "Drop" },
    { call: "Drop.f" },
    { call: "Drop.setup" },
    { call: "Drop.spin" },
  ];
  const { remarks } = await searchFiles(DROP, { steps, calls: 20 });
  expect(remarks).toEqual([
    expect.stringMatching(/^Step 3 was left out\. .*`setup`/),
    "Step 4 was left out. It takes too long for a search.",
  ]);
});

test("a property in Solidity that is no view is named", async () => {
  const text = solidity(
    "contract A { function echidna_a() public returns (bool) { return false; } }",
  );
  expect((await searchFiles({ "a.sol": text }, { calls: 5 })).remarks).toEqual([
    "Not watched, since only a view can be an invariant: `A.echidna_a`.",
  ]);
});
