import { describe, expect, test } from "vitest";
import { openInInterpreter } from "../interpreter/open.ts";
import type { Step } from "../scenario/scenario.ts";
import { runFiles, sessionFor, solidity } from "../testing/index.ts";
import type { CallReport, TransferReport } from "./report-types.ts";

function outline(calls: readonly CallReport[], indent = ""): string[] {
  return calls.flatMap(({ from, title, value, message, calls: inner }) => [
    [`${indent}${from}: ${title}`, value, message].filter(Boolean).join(" | "),
    ...outline(inner, `${indent}  `),
  ]);
}

function moved(transfers: readonly TransferReport[] = []): string[] {
  return transfers.map(
    ({ what, from, to, undone }) => `${what}: ${from} -> ${to}${undone ? " (undone)" : ""}`,
  );
}

describe("in Solidity", () => {
  const PURSE = solidity(`contract Purse {
  constructor() payable {}
  function give(uint256 n) external { (bool ok, ) = msg.sender.call{value: n}(""); require(ok, "not sent"); }
}
contract Beggar {
  uint256 turns;
  function beg(Purse purse, uint256 more) external { turns = more; purse.give(1 ether); }
  receive() external payable { if (turns > 0) { turns--; Purse(msg.sender).give(1 ether); } }
}
contract Echo { function shout(uint256 n) external view { for (uint256 i; i < n; i++) this.hush(); } function hush() external pure {} }`);
  const beg = async (more: number) =>
    (
      await runFiles({ "purse.sol": PURSE }, [
        { deploy: "Purse", as: "purse", value: "2 ether" },
        { deploy: "Beggar", as: "beggar" },
        { call: "beggar.beg", args: ["purse", more] },
      ])
    ).steps;

  test("calls nest, each with its arguments, ether and gas", async () => {
    const [deployment, , step] = await beg(1);
    expect(outline(step?.calls ?? [])).toEqual([
      "beggar: purse.give(1000000000000000000)",
      "  purse: beggar.receive() | 1 ether",
      "    beggar: purse.give(1000000000000000000)",
      "      purse: beggar.receive() | 1 ether",
    ]);
    const [outer] = step?.calls ?? [];
    expect(outer).toMatchObject({
      to: "purse",
      function: "give",
      args: ["1000000000000000000"],
      ok: true,
    });
    expect(outer?.gas).toBeGreaterThan(outer?.calls[0]?.gas ?? Infinity);
    expect(moved(deployment?.transfers)).toEqual(["2 ether: alice -> purse"]);
    expect(moved(step?.transfers)).toEqual([
      "1 ether: purse -> beggar",
      "1 ether: purse -> beggar",
    ]);
  });

  test("a failure undoes the transfers before it", async () => {
    const step = (await beg(2))[2];
    expect(step?.calls[0]).toMatchObject({ ok: false, message: "not sent", undone: true });
    expect(step?.transfers.map(({ undone }) => undone)).toEqual([true, true]);
  });

  test("calls beyond 2,000 are only counted", async () => {
    const { steps } = await runFiles({ "purse.sol": PURSE }, [
      { deploy: "Echo" },
      { call: "Echo.shout", args: [2010] },
    ]);
    expect([steps[1]?.calls.length, steps[1]?.omittedCalls]).toEqual([2000, 10]);
  });

  test("tokens of the three standards pass, and an ERC-20 tells its decimals", async () => {
    const text = solidity(`import "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import "@openzeppelin/contracts/token/ERC721/ERC721.sol";
import "@openzeppelin/contracts/token/ERC1155/ERC1155.sol";
contract Cent is ERC20("Cent", "C") { constructor() { _mint(msg.sender, 500); } function decimals() public pure override returns (uint8) { return 2; } }
contract Deed is ERC721("Deed", "D") { constructor() { _mint(msg.sender, 7); } }
contract Kit is ERC1155("") { constructor() { _mint(msg.sender, 1, 9, ""); _mint(msg.sender, 2, 9, ""); } }`);
    const { steps } = await runFiles({ "tokens.sol": text }, [
      { deploy: "Cent", as: "cent" },
      { deploy: "Deed", as: "deed" },
      { deploy: "Kit", as: "kit" },
      { call: "cent.transfer", args: ["bob", 30] },
      { call: "deed.transferFrom", args: ["alice", "bob", 7] },
      { call: "kit.safeBatchTransferFrom", args: ["alice", "bob", [1, 2], [4, 5], "0x"] },
    ]);
    expect(steps.slice(3).flatMap(({ transfers }) => moved(transfers))).toEqual([
      "30 cent: alice -> bob",
      "deed 7: alice -> bob",
      "4 of kit 1: alice -> bob",
      "5 of kit 2: alice -> bob",
    ]);
    expect(steps[3]?.transfers[0]).toMatchObject({ amount: "30", decimals: 2 });
  });
});

const STALL = `contract Stall {
  till : ether
  limits : map address => nat
  on create(): limits[msg.sender] := 4
  transaction pay(n : nat):
    only when n > 0 and n * 2 <= limits[msg.sender]
    msg.value --> till
  transaction close(): revert("open all night")
  served : nat
  private transaction ticket() returns nat:
    served := served + 1
    return served
  transaction queue():
    only when ticket() = ticket()
}
contract Guest {
  transaction visit(stall : address):
    try { Stall(stall).close() } catch { pass }
    msg.value --> msg.sender.balance
}`;

describe.each([
  ["the EVM", () => sessionFor({ "stall.flow": STALL })],
  [
    "the interpreter",
    async () => (await openInInterpreter([{ name: "stall.flow", text: STALL }])).session,
  ],
])("in Psamathe, on %s", (_, open) => {
  const last = async (step: Step) =>
    (
      await (
        await open()
      )?.run([{ deploy: "Stall", as: "stall" }, { deploy: "Guest", as: "guest" }, step])
    )?.steps[2];

  test("a failed `only when` tells the parts that were evaluated", async () => {
    expect(await last({ call: "stall.pay", args: [3] })).toMatchObject({
      message: "Precondition failed: n > 0 and n * 2 <= limits[msg.sender].",
      values: { n: "3", "n * 2": "6", "limits[msg.sender]": "4" },
    });
    expect((await last({ call: "stall.pay", args: [0] }))?.values).toEqual({
      n: "0",
      "msg.sender": "alice",
    });
  });

  test("a call that is written twice tells both of its results", async () => {
    expect((await last({ call: "stall.queue" }))?.values).toEqual({ "ticket()": "1, then 2" });
  });

  test("a `try` tells what it caught, and its own call is not in the tree", async () => {
    const step = await last({ call: "guest.visit", args: ["stall"], value: 5 });
    expect(step?.caught).toMatchObject([{ message: "open all night", file: "stall.flow" }]);
    expect(outline(step?.calls ?? [])).toEqual([
      "guest: stall.close() | open all night",
      "guest: send to alice | 5 wei",
    ]);
    expect(moved(step?.transfers)).toEqual(["5 wei: alice -> guest", "5 wei: guest -> alice"]);
  });
});

test("a missing hook fails where it is missing, though its caller has an error of its own for that", async () => {
  const text = `interface Hook { transaction hook() }
interface Notifier { transaction notify(to : address) }
contract Deaf { view size() returns nat := 0 }
contract Caller {
  reentrant view size() returns nat := 0
  transaction notify(to : address): Hook(to).hook()
}
contract Outer { transaction go(caller : address, to : address): Notifier(caller).notify(to) }`;
  const steps: Step[] = [
    ...["Deaf", "Caller", "Outer"].map((deploy) => ({ deploy })),
    { call: "Outer.go", args: ["Caller", "Deaf"] },
  ];
  const { session } = await openInInterpreter([{ name: "hooks.flow", text }]);
  for (const report of [await session?.run(steps), await runFiles({ "hooks.flow": text }, steps)]) {
    const [notify] = report?.steps[3]?.calls ?? [];
    expect([notify?.failedHere, notify?.calls[0]?.failedHere]).toEqual([undefined, true]);
  }
});
