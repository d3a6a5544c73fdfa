import { describe, expect, test } from "vitest";
import type { Step } from "../scenario/scenario.ts";
import { runFiles, sessionFor, solidity } from "../testing/index.ts";

const FILES = {
  "Jar.sol": solidity(`contract Jar {
    struct Note { address who; string text; }
    uint public total;
    function add(uint n) external payable { require(n > 0, "nothing to add"); total += n; }
    function add(uint a, uint b) external { total += a + b; }
    function pick(uint8) external pure returns (uint) { return 8; }
    function pick(uint16) external pure returns (uint) { return 16; }
    function clock() external view returns (uint, uint) { return (block.number, block.timestamp); }
    function echo(Note calldata note) external pure returns (Note memory) { return note; }
  }`),
};
const DEPLOY: Step = { deploy: "Jar", as: "jar" };
const TOTAL: Step = { call: "jar.total" };
const add = (n: string): Step => ({ call: "jar.add", args: [n] });

async function afterDeploying(...steps: Step[]) {
  return (await runFiles(FILES, [DEPLOY, ...steps])).steps.slice(1);
}

test("a transaction takes a block and a second; a view and a wait take no block", async () => {
  const clock: Step = { call: "jar.clock" };
  const steps = await afterDeploying(clock, clock, add("0"), { wait: 60 }, clock);
  expect(steps.map(({ returns }) => returns).filter(Boolean)).toEqual([
    ["1", "1735689601"],
    ["1", "1735689601"],
    ["2", "1735689662"],
  ]);
});

test("gas is measured cold each time, and is free", async () => {
  const steps = await afterDeploying(add("1"), add("1"), add("1"), TOTAL, { balance: "alice" });
  const [first, second, third, view] = steps.map(({ gas }) => gas);
  expect(Number(first) - Number(second)).toBe(17_100);
  expect(third).toBe(second);
  expect(view).toBeUndefined();
  expect(steps[4]?.returns).toBe("100000000000000000000");
});

test("only steps from the first changed one run again", async () => {
  const session = await sessionFor(FILES);
  const before = await session.run([DEPLOY, add("1"), add("2"), TOTAL]);
  const after = await session.run([DEPLOY, add("1"), add("5"), TOTAL]);
  expect(after.steps[1]).toBe(before.steps[1]);
  expect([before.steps[3]?.returns, after.steps[3]?.returns]).toEqual(["3", "6"]);
  expect((await session.run([DEPLOY, TOTAL])).steps[1]?.returns).toBe("0");
});

test("calls that overlap are served in order", async () => {
  const session = await sessionFor(FILES);
  const runs = ["1", "2"].map((n) => session.run([DEPLOY, add(n), TOTAL]));
  expect((await Promise.all(runs)).map(({ steps }) => steps[2]?.returns)).toEqual(["1", "2"]);
});

test("the chain can be seen after any step", async () => {
  const session = await sessionFor(FILES);
  const paid = [DEPLOY, { ...add("1"), from: "bob", value: "1.5 ether" }];
  await session.run(paid);
  const [start, deployed, end] = await Promise.all([0, 1, 2].map((n) => session.stateAfter(n)));
  expect(start?.deployments).toEqual([]);
  expect(deployed?.deployments).toMatchObject([{ name: "jar", contract: "Jar", balance: "0" }]);
  expect(end?.accounts[1]).toMatchObject({ name: "bob", balance: "98500000000000000000" });
  await session.stateAfter(0);
  expect((await session.run([...paid, TOTAL])).steps[2]?.returns).toBe("1");
});

test("records and names go in and come out", async () => {
  const note = { who: "jar", text: 'say "é"' };
  expect(await afterDeploying({ call: "jar.echo", args: [note] })).toMatchObject([
    { returns: note, title: 'jar.echo({ who: jar, text: "say \\"é\\"" })' },
  ]);
});

test("overloads go by count, then by type or signature", async () => {
  const steps = await afterDeploying(
    { call: "jar.add", args: ["1", "2"] },
    TOTAL,
    { call: "jar.pick", args: ["300"] },
    { call: "jar.pick(uint8)", args: ["1"] },
  );
  expect(steps.map(({ returns }) => returns)).toEqual([undefined, "3", "16", "8"]);
});

test("a deployment without a name takes its contract's", async () => {
  const steps = await afterDeploying({ deploy: "Jar" }, { deploy: "Jar" }, { call: "Jar#2.total" });
  expect(steps.map(({ deployed, returns }) => deployed?.name ?? returns)).toEqual([
    "Jar",
    "Jar#2",
    "0",
  ]);
});

describe("a step that does not fit says so, and the run goes on", () => {
  test.each<[Step, string]>([
    [{ deploy: "Jam" }, "There is no contract `Jam` to deploy. Did you mean `Jar`?"],
    [{ deploy: "Jar", as: "bob" }, "The name `bob` is already taken."],
    [{ call: "pot.add" }, "Nothing has been deployed as `pot`."],
    [{ call: "bob.add" }, "Cannot call bob: it is not a contract."],
    [{ call: "jar.totl" }, "`Jar` has no function `totl`. Did you mean `total`?"],
    [{ call: "jar.add" }, "`add` takes 1 or 2 arguments, and this step gives 0."],
    [{ call: "jar.pick", args: ["1"] }, "The arguments fit more than one `pick`"],
    [add("bob"), "Argument `n` of `add`: `bob` is not a number"],
    [{ ...add("1"), value: "0.1" }, "The ether to send: `0.1` is not a whole number"],
    [
      { ...add("1"), from: "zoe" },
      "The sender must be alice, bob, carol, dave or erin, not `zoe`.",
    ],
  ])("%j", async (step, message) => {
    const [misfit, next] = await afterDeploying({ ...step, expect: { fails: true } }, TOTAL);
    expect(misfit).toMatchObject({ ok: false, misfit: true, asExpected: false });
    expect(misfit?.message).toContain(message);
    expect(next?.returns).toBe("0");
  });

  test("after a failed deployment", async () => {
    const { steps } = await runFiles(FILES, [{ ...DEPLOY, value: "1" }, TOTAL]);
    expect(steps[1]?.message).toBe("`jar` was not deployed, because step 1 failed.");
  });

  test("when two files declare the contract", async () => {
    const files = { ...FILES, "old/Jar2.sol": FILES["Jar.sol"] };
    const { steps } = await runFiles(files, [{ deploy: "Jar" }, { deploy: "Jar2.sol:Jar" }]);
    expect(steps[0]?.message).toContain("write `Jar.sol:Jar` or `old/Jar2.sol:Jar`");
    expect(steps[1]?.deployed?.file).toBe("old/Jar2.sol");
  });
});

test.each<[Step, string | undefined]>([
  [{ balance: "bob", expect: { returns: "1e20" } }, undefined],
  [
    {
      call: "jar.echo",
      args: [["bob", "x"]],
      expect: { returns: { text: "x", who: "0x70997970c51812dc3a010c7d01b50e0d17dc79c8" } },
    },
    undefined,
  ],
  [{ ...add("0"), expect: { fails: "nothing to" } }, undefined],
  [{ ...TOTAL, expect: { returns: "1" } }, "Expected 1, but got 0."],
  [{ balance: "erin", expect: { returns: "1.5 ether" } }, "Expected 1.5 ether, but got 100 ether."],
  [{ ...add("1"), expect: { returns: "1" } }, 'Expected "1", but it returns nothing.'],
  [{ ...add("1"), expect: { fails: "" } }, "Expected it to fail, but it succeeded."],
  [{ ...add("0"), expect: { fails: "full" } }, 'Expected its message to hold "full".'],
])("expectations are compared by value: %j", async (step, mismatch) => {
  const report = await runFiles(FILES, [DEPLOY, step]);
  expect(report.steps[1]?.mismatch).toBe(mismatch);
  expect(report.ok).toBe(mismatch === undefined);
});
