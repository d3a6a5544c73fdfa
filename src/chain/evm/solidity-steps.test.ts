import { describe, expect, test } from "vitest";
import type { Step } from "../scenario/scenario.ts";
import { runFiles, sessionFor, solidity } from "../testing/index.ts";

async function run(text: string, steps: Step[]) {
  const report = await runFiles({ "a.sol": solidity(text) }, steps);
  expect(report.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  return report.steps;
}

describe("a failure's line", () => {
  const LINES = `import "@openzeppelin/contracts/access/Ownable.sol";
contract Till is Ownable(msg.sender) {
  uint256[] items;
  error Empty(uint256 wanted);
  modifier small(uint256 n) {
    require(n < 9, "large");
    _;
  }
  function take(uint256 n) external small(n) {
    if (n == 1) revert Empty(n);
    if (n == 2) items[n] = 1;
    if (n == 3) items.push(n - 4);
    assert(n != 4);
    require(n != 5);
  }
  function close() external onlyOwner {}
}`;

  test("is that of the statement that failed", async () => {
    const takes = [9, 1, 2, 3, 4, 5].map((n) => ({ call: "Till.take", args: [n] }));
    const steps = await run(LINES, [{ deploy: "Till" }, ...takes]);
    expect(steps.slice(1).map(({ failedAt }) => failedAt?.line)).toEqual([8, 12, 13, 14, 15, 16]);
  });

  test("is in the user's file when a package raises it", async () => {
    const steps = await run(LINES, [{ deploy: "Till" }, { call: "Till.close", from: "bob" }]);
    expect(steps[1]).toMatchObject({
      message: "Reverted with OwnableUnauthorizedAccount(bob).",
      failedAt: { file: "a.sol", line: 18 },
      raisedAt: {
        file: "@openzeppelin/contracts/access/Ownable.sol",
        text: expect.stringContaining("OwnableUnauthorizedAccount"),
      },
    });
  });
});

test("a bare revert gets a cause only when that is what decided it", async () => {
  const steps = await run(
    `interface Bell { function ring() external; }
contract Strict { function under(uint256 n) external pure { require(n < 5); } }
contract Door {
  function enter(uint256 n) external view { require(msg.sender.code.length == 0); require(n < 5); }
  function lend(address code) external { (bool ok, ) = code.delegatecall(abi.encodeCall(Strict.under, (9))); require(ok); }
  function ring(Bell bell) external { bell.ring(); }
}`,
    [
      { deploy: "Strict" },
      { deploy: "Door" },
      { call: "Door.enter", args: [9] },
      { call: "Door.lend", args: ["Strict"] },
      { call: "Door.ring", args: ["bob"] },
    ],
  );
  expect(steps.slice(2).map(({ message }) => message)).toEqual([
    "Reverted without a message.",
    "Reverted without a message.",
    expect.stringMatching(/bob.* not a contract/),
  ]);
});

test("a Solidity `try` tells what it caught", async () => {
  const steps = await run(
    `contract Shop {
  function sell() external pure { revert("sold out"); }
  function visit() external view { try this.sell() {} catch {} }
}`,
    [{ deploy: "Shop" }, { call: "Shop.visit" }],
  );
  expect(steps[1]).toMatchObject({
    ok: true,
    caught: [{ message: "sold out", file: "a.sol", line: 4 }],
  });
});

test("an anonymous event is named only if no other fits", async () => {
  const steps = await run(
    `contract Door {
  event In(address indexed who) anonymous;
  event Out(address indexed who) anonymous;
  event Rang(uint256 times, bool isLoud) anonymous;
  function leave() external { emit Out(msg.sender); emit Rang(2, true); }
}`,
    [{ deploy: "Door" }, { call: "Door.leave" }],
  );
  expect(steps[1]?.events).toEqual([expect.not.stringMatching(/^(In|Out)\(/), "Rang(2, true)"]);
});

test("a call to a contract that is gone fails", async () => {
  const steps = await run(
    "contract Spark { constructor() { selfdestruct(payable(msg.sender)); } function glow() external {} }",
    [{ deploy: "Spark" }, { call: "Spark.glow" }],
  );
  expect(steps[1]).toMatchObject({ ok: false, message: expect.stringContaining("not a contract") });
});

test("a large contract that lacks gas is not blamed for its size", async () => {
  const text = "contract Heavy { constructor() { assembly { return(0, 30000) } } }";
  const steps = await run(text, [{ deploy: "Heavy", gas: 200_000 }, { deploy: "Heavy" }]);
  expect(steps.map(({ message }) => message)).toEqual([
    "Ran out of gas: it needs more than the limit of 200,000.",
    undefined,
  ]);
});

test.each([1, 6, 8, 9, 10, 11, 17])(
  "the precompile %i fails at most its own step",
  async (address) => {
    const send = `0x${address.toString(16).padStart(40, "0")}`;
    const steps = await run("contract Idle {}", [
      { send, data: "0xff", gas: 300_000 },
      { deploy: "Idle" },
    ]);
    expect(steps[0]?.ok).toBe(address === 1);
    expect(steps[1]?.ok).toBe(true);
  },
);

test("each block has its own hash and prevrandao, the same on every run", async () => {
  const text = `contract Die { function roll() external returns (bytes32, uint256) { assembly { sstore(0, 1) } return (blockhash(block.number - 1), block.prevrandao); } }`;
  const rolls = async () =>
    (await run(text, [{ deploy: "Die" }, { call: "Die.roll" }, { call: "Die.roll" }])).flatMap(
      ({ returns }) => returns ?? [],
    );
  const first = await rolls();
  expect(new Set(first).size).toBe(4);
  expect(await rolls()).toEqual(first);
});

test("flows and fields are right when Solidity decides by the gas that is left", async () => {
  const jar = `contract Jar {
  type Coin is fungible asset nat
  coins : Coin
  transaction mint(n : nat): new Coin --[ n ]-> coins
  view count() returns nat := coins
}`;
  const meter = solidity(`interface Mints { function mint(uint256) external; }
contract Meter { function bill(Mints jar) external { uint256 before = gasleft(); jar.mint(1); jar.mint(before - gasleft()); } }`);
  const session = await sessionFor({ "jar.flow": jar, "meter.sol": meter });
  const { steps } = await session.run([
    { deploy: "Jar" },
    { deploy: "Meter" },
    { call: "Meter.bill", args: ["Jar"] },
    { call: "Jar.count" },
  ]);
  const [state] = await session.contractsAfter(3);
  expect(steps[2]?.note).toBeUndefined();
  expect(steps[2]?.flows).toHaveLength(2);
  expect(state?.isDoubtful).toBeUndefined();
  expect(state?.fields[0]?.places[0]?.contents).toBe(steps[3]?.returnsText);
});
