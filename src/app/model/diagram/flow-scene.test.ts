import { expect, test } from "vitest";
import type { Step } from "../../../chain/index.ts";
import { openInInterpreter } from "../../../chain/interpreter/open.ts";
import { sessionFor, solidity } from "../../../chain/testing/index.ts";
import { flowScene, type FlowScene } from "./flow-scene.ts";
import { movesOf } from "./moves.ts";
import type { Block, Run } from "./typeset.ts";

const FAIR = `contract Fair {
  type Coin is fungible consumable asset nat
  type Seat is unique asset nat
  pool : Coin
  w : map nat => Coin
  hall : set Seat
  sold : set Seat
  on create():
    new Coin(5000e18) --> pool
    new Seat --[ [1, 2, 3] ]-> hall
  transaction rain(n : nat): for i in 0..n { pool --[ 2e18 ]-> w[i] }
  transaction round():
    pool --[ 3e18 ]-> w[0]
    w[0] --[ 1e18 ]-> pool
    w[1] --> pool
  transaction sell(): hall --[ 2 ]-> sold
  transaction gamble():
    try {
      pool --[ 1e18 ]-> w[0]
      w[0] --[ 9e18 ]-> consume
    } catch { pass }
  view decimals() returns uint8 := 18
  view balanceOf(i : nat) returns nat := w[i]
}`;

async function sceneOf(step: Step): Promise<FlowScene> {
  const { session } = await openInInterpreter([{ name: "fair.flow", text: FAIR }]);
  const run = await session!.run([{ deploy: "Fair", as: "fair" }, step]);
  return flowScene(movesOf(run.steps[1]!), 600);
}

const joined = (runs: readonly Run[]) => runs.map(({ text }) => text).join("");
const textOf = ({ lines }: Block) =>
  lines.flatMap(({ row }) => ("runs" in row ? joined(row.runs) : [])).join(" / ");
const boxesOf = ({ boxes }: FlowScene, position?: number) =>
  boxes.map(({ blockAt }) => textOf(blockAt(position)));
const arrowsOf = ({ arrows }: FlowScene) =>
  arrows.map(({ number, block }) => `${number}: ${textOf(block)}`);

test("each place appears once, in its contract, with amounts by the token's decimals", async () => {
  const scene = await sceneOf({ call: "fair.round" });
  expect(boxesOf(scene)).toEqual(["pool / 5,000 → 4,998", "w[0] / 0 → 2", "w[1] / 0"]);
  expect(scene.boxes.map(({ frame }) => frame)).toEqual(["fair", "fair", "fair"]);
  expect(arrowsOf(scene)).toEqual(["1: 3 Coin", "2: 1 Coin", "3: 0 Coin"]);
  expect(scene.arrows.map(({ isEmpty }) => isEmpty)).toEqual([false, false, true]);
});

test("as it plays, the contents are those around the present flow", async () => {
  expect(boxesOf(await sceneOf({ call: "fair.round" }), 1).slice(0, 2)).toEqual([
    "pool / 4,997 → 4,998",
    "w[0] / 3 → 2",
  ]);
});

test("an element is one chip, which leaves a place and arrives in another", async () => {
  const { boxes } = await sceneOf({ call: "fair.sell" });
  const chips = boxes.map(({ blockAt }) =>
    blockAt(undefined).tiles.map(({ tile }) => `${tile.element} ${tile.state}`),
  );
  expect(chips).toEqual([["Seat 1 kept", "Seat 2 left", "Seat 3 kept"], ["Seat 2 arrived"]]);
});

test("what a `try` undid is marked, and so is what it caught", async () => {
  expect(arrowsOf(await sceneOf({ call: "fair.gamble" }))).toEqual([
    "1: 1 Coin / undone",
    "2: 9 Coin / failed, caught by / try, line 18",
  ]);
});

test.each([
  [50, 50, "50 × w[…]"],
  [500, 17, "500 × w[…] / and 483 more"],
])("%i flows that go one way are one arrow, to %i cells", async (count, cells, title) => {
  const scene = await sceneOf({ call: "fair.rain", args: [count] });
  expect(arrowsOf(scene)).toEqual([`1–${count}: ${count} × 2 Coin`]);
  expect(boxesOf(scene)[1]).toBe(title);
  expect(scene.boxes[1]?.blockAt(undefined).tiles).toHaveLength(cells);
});

test("Solidity is drawn from its transfers, between addresses", async () => {
  const text = solidity(
    `contract Fork { function pay(address payable a, address payable b) external payable { a.transfer(1 ether); b.transfer(2 ether); } }`,
  );
  const session = await sessionFor({ "fork.sol": text });
  const run = await session.run([
    { deploy: "Fork" },
    { call: "Fork.pay", args: ["bob", "carol"], value: "3 ether" },
  ]);
  const scene = flowScene(movesOf(run.steps[1]!), 600);
  expect(arrowsOf(scene)).toEqual(["1: 3 ether", "2: 1 ether", "3: 2 ether"]);
  expect(boxesOf(scene)).toEqual([
    "alice / 100 → 97 ether",
    "Fork / 0 → 3 → 0 ether",
    "bob / 100 → 101 ether",
    "carol / 100 → 102 ether",
  ]);
});

test("a payment is blamed for its call's failure only if nothing passed after it", async () => {
  const text = solidity(`contract Relay {
  function pass(address payable to) external payable { to.transfer(1); revert("too late"); }
  function refuse() external payable { revert("no"); }
}`);
  const session = await sessionFor({ "relay.sol": text });
  const { steps } = await session.run([
    { deploy: "Relay" },
    { call: "Relay.pass", args: ["bob"], value: 2 },
    { call: "Relay.pass", args: ["Relay"], value: 2 },
    { call: "Relay.refuse", value: 2 },
  ]);
  expect(steps.slice(1).map((step) => movesOf(step).map(({ outcome }) => outcome))).toEqual([
    ["undone", "undone"],
    ["undone", "failed"],
    ["failed"],
  ]);
});
