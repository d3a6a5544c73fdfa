import { expect, test } from "vitest";
import type { Step } from "../scenario/scenario.ts";
import { runFiles, solidity } from "../testing/index.ts";

const PURSE = `contract Purse {
  type Coin is fungible asset nat
  event Paid(to : address indexed, amount : nat)
  coins : map address => Coin
  on create(): new Coin --[ 10 ]-> coins[msg.sender]
  transaction pay(to : address, amount : nat):
    coins[msg.sender] --[ amount ]-> coins[to]
    emit Paid(to, amount)
}`;
const DEPLOY: Step = { deploy: "Purse", as: "purse" };
const pay = (amount: string): Step => ({ call: "purse.pay", args: ["bob", amount] });

test("a step reports its flows and events, and a failure its line", async () => {
  const { steps } = await runFiles({ "main.flow": PURSE }, [DEPLOY, pay("3"), pay("8")]);
  expect(steps[1]).toMatchObject({
    events: ["Paid(bob, 3)"],
    flows: [{ what: "3 Coin", from: "coins[alice]", to: "coins[bob]", line: 7, undone: false }],
  });
  expect(steps[2]).toMatchObject({
    message: "Cannot flow 8 Coin from coins[alice] to coins[bob]: source only has 7 Coin.",
    failedAt: { file: "main.flow", line: 7 },
    events: [],
  });
});

test("places that share an error each report their own line", async () => {
  const text = `contract C {
    pot : ether
    transaction a(n : nat): only when n > 0
    transaction b(n : nat): only when n > 0
    transaction c(): msg.value --> pot; pot --> this.address.balance
    transaction d(): msg.value --> pot; pot --> this.address.balance
  }`;
  const { steps } = await runFiles({ "main.flow": text }, [
    { deploy: "C" },
    ...["C.a", "C.b"].map((call) => ({ call, args: ["0"] })),
    ...["C.c", "C.d"].map((call) => ({ call, value: "1" })),
  ]);
  expect(steps.map(({ failedAt }) => failedAt?.line)).toEqual([undefined, 3, 4, 5, 6]);
});

test("a gas limit that suits the plain build does not starve the traced one", async () => {
  const { steps } = await runFiles({ "main.flow": PURSE }, [DEPLOY, pay("3")]);
  const limited = await runFiles({ "main.flow": PURSE }, [
    DEPLOY,
    { ...pay("3"), gas: steps[1]?.gas },
  ]);
  expect(limited.steps).toEqual(steps);
});

test("when the plain build runs out of gas, the traced chain follows it back", async () => {
  const { steps } = await runFiles({ "main.flow": PURSE }, [
    DEPLOY,
    { ...pay("3"), gas: 40_000 },
    pay("10"),
    { deploy: "Purse", as: "second" },
  ]);
  expect(steps[1]?.message).toContain("Ran out of gas");
  // The gas runs out inside the only flow, so none was completed.
  expect(steps[1]?.flows).toEqual([]);
  expect(steps[2]?.flows).toMatchObject([{ undone: false, source: { before: "10", after: "0" } }]);
  expect(steps[3]?.flows).toMatchObject([{ contract: "second", undone: false }]);
});

test("an endless loop in a `try` block gets no more gas in the traced build", async () => {
  const text = `contract Spin {
    n : nat
    transaction spin(): try { for i in 0..2 ** 200 { 1 --> n } } catch { pass }
  }`;
  const gas = 200_000;
  const { steps } = await runFiles({ "main.flow": text }, [
    { deploy: "Spin" },
    { call: "Spin.spin", gas },
  ]);
  expect(steps[1]?.message).toBe("Ran out of gas inside a try block, and that is never caught.");
  // Each round stores a word, which costs at least 100.
  expect(steps[1]?.flows.length).toBeLessThan(gas / 100);
});

test("when the builds disagree, the plain one decides and the flows carry a note", async () => {
  const spy = solidity(
    "contract Spy { function hash(address a) external returns (bytes32) { return last = keccak256(a.code); } bytes32 last; }",
  );
  const { steps } = await runFiles({ "main.flow": PURSE, "Spy.sol": spy }, [
    DEPLOY,
    { deploy: "Spy" },
    { call: "Spy.hash", args: ["purse"] },
    pay("1"),
  ]);
  expect(steps.map(({ ok, note }) => [ok, note !== undefined])).toEqual([
    [true, false],
    [true, false],
    [true, true],
    [true, true],
  ]);
});

test("contracts that a contract deploys are named and understood", async () => {
  const nest = solidity(`
    contract Chick {
      event Hatched(address me, string indexed sound, string name);
      error Unripe(address me);
      uint public immutable size;
      constructor(uint n) { if (n == 0) revert Unripe(address(this)); size = n; emit Hatched(address(this), "", "Pip"); }
    }
    contract Nest { function lay(uint n) external returns (Chick) { return new Chick(n); } }`);
  const lay = (size: string): Step => ({ call: "Nest.lay", args: [size] });
  const { steps } = await runFiles({ "Nest.sol": nest }, [
    { deploy: "Nest" },
    lay("0"),
    lay("4"),
    lay("5"),
    { call: "Chick#2.size" },
  ]);
  expect(steps[1]?.message).toBe("Reverted with Unripe(Chick#1).");
  expect(steps[2]?.events).toEqual([
    expect.stringMatching(/^Hatched\(Chick#1, 0xc5d2\w+, "Pip"\)$/),
  ]);
  expect(steps.slice(2).map(({ returns }) => returns)).toEqual(["Chick#1", "Chick#2", "5"]);
});

test("calls between contracts cost what they cost on Ethereum", async () => {
  const meter = solidity(`contract Meter {
    function cost(address a) external returns (uint cold, uint warm, uint paid) { assembly {
      let g0 := gas() pop(call(0, a, 0, 0, 0, 0, 0))
      let g1 := gas() pop(call(0, a, 0, 0, 0, 0, 0))
      let g2 := gas() sstore(0, extcodesize(a))
      cold := sub(g0, g1) warm := sub(g1, g2) paid := sub(g2, gas())
    } } }`);
  const { steps } = await runFiles({ "Meter.sol": meter }, [
    { deploy: "Meter" },
    { call: "Meter.cost", args: ["bob"] },
  ]);
  // A cold account costs 2,600, a warm one 100, and rewriting a cold slot 2,200.
  expect(steps[1]?.returns).toEqual({
    cold: expect.stringMatching(/^26\d\d$/),
    warm: expect.stringMatching(/^1\d\d$/),
    paid: expect.stringMatching(/^23\d\d$/),
  });
});

test("a script runs first and leaves the scenario's chain alone", async () => {
  const steps = [DEPLOY, pay("3")];
  const alone = await runFiles({ "main.flow": PURSE }, steps);
  const scripted = await runFiles(
    { "main.flow": PURSE, "script.flow": "4 --> var n : nat" },
    steps,
  );
  expect(scripted.script).toMatchObject({ ok: true, flows: [{ what: "4 nat", to: "n" }] });
  expect(scripted.steps).toEqual(alone.steps);
});

test("a failed script fails the run", async () => {
  expect(await runFiles({ "main.flow": "only when 1 = 2" })).toMatchObject({
    ok: false,
    script: { ok: false, message: "Precondition failed: 1 = 2.", failedAt: { line: 1 } },
  });
});
