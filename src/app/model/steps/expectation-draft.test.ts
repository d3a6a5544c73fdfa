import { expect, test } from "vitest";
import { runFiles, solidity } from "../../../chain/testing/index.ts";
import { draftOfExpectation, draftOfResult, readExpectation } from "./expectation-draft.ts";

const CONTEXT = { type: { type: "uint256" }, book: [], kept: [] };

test.each([
  undefined,
  { fails: true },
  { fails: "too few" },
  { returns: "1 ether" },
  { returns: 7, events: ["Paid(bob, 7)", "Closed"] },
])("%j is saved as it was written", (written) => {
  expect(readExpectation(draftOfExpectation(written), CONTEXT)).toEqual({
    ok: true,
    expect: written,
  });
});

test("each mistake is told at its field", () => {
  const reading = readExpectation(
    { outcome: "succeeds", returns: "many", events: "Paid(bob", broken: "solvent", message: "" },
    CONTEXT,
  );
  expect(reading.ok ? [] : [...reading.mistakes.keys()]).toEqual(["returns", "events", "broken"]);
});

test("a step that expects its present result is as expected", async () => {
  const files = {
    "a.sol": solidity(`contract Odd {
  struct Pair { address who; bytes data; }
  event Said(string indexed topic, string text, int8[] marks, Pair pair);
  function say() external returns (string memory, Pair memory) {
    emit Said("x", 'a "b", (c)\\n', new int8[](2), Pair(msg.sender, hex"ff"));
    return ("$kept", Pair(address(this), ""));
  }
  function refuse() external pure { revert("no, thanks"); }
}`),
  };
  const steps = [{ deploy: "Odd" }, { call: "Odd.say" }, { call: "Odd.refuse" }];
  const readings = (await runFiles(files, steps)).steps.map((report) =>
    readExpectation(draftOfResult(report), CONTEXT),
  );
  const expecting = steps.map((step, index) => ({
    ...step,
    expect: readings[index]?.ok ? readings[index].expect : undefined,
  }));
  expect(expecting[1]?.expect?.events).toHaveLength(1);
  expect((await runFiles(files, expecting)).steps.filter(({ asExpected }) => !asExpected)).toEqual(
    [],
  );
});

test("a balance is expected in ether", async () => {
  const { steps } = await runFiles({ "a.sol": solidity("contract A {}") }, [{ balance: "bob" }]);
  expect(readExpectation(draftOfResult(steps[0]!), CONTEXT)).toEqual({
    ok: true,
    expect: { returns: "100 ether" },
  });
});
