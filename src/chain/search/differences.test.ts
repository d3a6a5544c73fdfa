import { expect, test } from "vitest";
import { solidity, sourceFiles } from "../testing/index.ts";
import { searchFiles, wrongSteps } from "./testing.ts";

const MODEL = `contract Till {
  pot : ether
  count : nat
  event Paid(who : address, note : string)
  transaction pay():
    only when msg.value <= 50
    msg.value --> pot
    1 --> count
    if count < 3 { emit Paid(msg.sender, "a, \\"b\\"") }
  transaction take(): pot --> msg.sender.balance
  view count() returns nat := count
}`;
const against = sourceFiles({ "model.flow": MODEL });
const changed = (from: string, to: string) => ({ "main.flow": MODEL.replace(from, to) });

test.each([
  ["<= 50", "<= 51", "`Till.pay()` from alice with 51 wei succeeds, but should fail."],
  [
    "<= 50",
    "< 50",
    "`Till.pay()` from alice with 50 wei fails, but should succeed. Precondition failed: msg.value < 50.",
  ],
  [":= count", ":= min(count, 1)", "`Till.count()` from alice returns 1, but should return 2."],
  [
    "count < 3",
    "count < 2",
    '`Till.pay()` from alice emits nothing, but should emit `Paid(alice, "a, \\"b\\"")`.',
  ],
  [
    "count < 3",
    "count < 4",
    '`Till.pay()` from alice emits `Paid(alice, "a, \\"b\\"")`, but should emit nothing.',
  ],
  [
    "pot --> msg",
    "pot --[ pot / 2 ]-> msg",
    "After `Till.take()` from alice, alice has 99.999999999999999999 ether, but should have 100 ether.",
  ],
])("%s as %s: the scenario expects what the other side did", async (from, to, message) => {
  const files = changed(from, to);
  const { found } = await searchFiles(files, { against });
  expect(found).toMatchObject({ kind: "difference", message });
  const steps = found?.scenario.steps;
  expect(await wrongSteps(files, steps)).toEqual([steps?.length]);
  expect(await wrongSteps({ "model.flow": MODEL }, steps)).toEqual([]);
});

test.each([
  ["another message", "only when msg.value <= 50", 'if msg.value > 50 { revert("Too much") }', ""],
  ["a function of its own", "view count", "transaction bump(): 1 --> count\nview count", "bump()"],
  [
    "an event of its own",
    "transaction take():",
    "event Took()\ntransaction take(): emit Took();",
    "Took()",
  ],
  [
    "a long loop",
    "1 --> count",
    "1 --> count; if msg.value = 7 { for i in 0..25000 { pass } }",
    "",
  ],
])("%s is no difference", async (_, from, to, unshared) => {
  expect(await searchFiles(changed(from, to), { against, calls: 3000 })).toEqual({
    tried: 3000,
    neverSucceeded: [],
    invariants: [],
    remarks: unshared
      ? [`Not compared, since only one side has them: \`${unshared}\`.`]
      : undefined,
  });
});

test("a call that is endless on one side only is one", async () => {
  const files = changed(
    "1 --> count",
    "1 --> count; if msg.value > 40 { for i in 0..2 ** 200 { pass } }",
  );
  const { found } = await searchFiles(files, { against });
  expect(found?.message).toMatch(
    /^`Till.pay\(\)` from alice with 41 wei fails, but should succeed/,
  );
});

test.each([
  [
    "contract Till { on create(n : nat): pass }",
    "Its constructor takes (uint256), but that of `Till` on the other side takes ().",
  ],
  ["contract Other { transaction f(): pass }", "The other side has no contract of that name"],
])("%s cannot stand for it", async (text, why) => {
  await expect(searchFiles({ "main.flow": text }, { against })).rejects.toThrow(why);
});

test("nor is the overflow of a total that only one side asks for", async () => {
  const mint = (view: string) => ({
    "main.flow": `contract Mint { type Coin is fungible asset nat
      purses : map address => Coin
      transaction mint(n : nat): new Coin(n) --> purses[msg.sender]
      ${view} }`,
  });
  const request = { against: sourceFiles(mint("")), calls: 5000 };
  expect(
    await searchFiles(mint("view all() returns nat := total Coin"), request),
  ).not.toHaveProperty("found");
});

test("a twin in Solidity stands in by its functions, and is named", async () => {
  const twin = solidity(`contract Register {
    uint256 public count;
    function pay() external payable { require(msg.value <= 50); count += msg.value == 17 ? 2 : 1; }
  }`);
  const { found } = await searchFiles(
    { "main.flow": MODEL },
    {
      against: sourceFiles({ "twin.sol": twin }),
      againstName: "twin.sol",
      steps: [{ deploy: "main.flow:Till", as: "t" }],
    },
  );
  expect(found?.message).toBe("`t.count()` from alice returns 1, but returns 2 in twin.sol.");
  expect(found?.scenario.steps).toEqual([
    { deploy: "Till", as: "t" },
    { call: "t.pay", value: "17 wei" },
    { call: "t.count", expect: { returns: "2" } },
  ]);
});

test("where only differences count, an invariant must agree with its namesake, and no other matters", async () => {
  const having = (invariant: string) => changed("view count", `invariant ${invariant}\nview count`);
  const request = {
    against: sourceFiles(having("low := pot < 9")),
    seeksOnlyDifferences: true,
    calls: 3000,
  };
  expect(await searchFiles(having("low := pot <= 8"), request)).not.toHaveProperty("found");
  expect(await searchFiles(having("other := pot < 1"), request)).not.toHaveProperty("found");
  const { found } = await searchFiles(having("low := true"), request);
  expect(found?.scenario.steps.at(-1)).toEqual({
    call: "Till.pay",
    value: "9 wei",
    expect: { broken: ["Till.low"] },
  });
  expect((await searchFiles(having("other := pot < 1"), { against })).found?.kind).toBe(
    "invariant",
  );
});
