import { expect, test } from "vitest";
import { nodeSolc } from "../../api/load-solc.ts";
import { buildWorkspace, createSession } from "../index.ts";
import { openInInterpreter } from "../interpreter/open.ts";

const SHOP = `contract Shop {
  type Coin is fungible asset nat
  type Stall is unique string
  type Crate is asset { coins : Coin, tags : list string }
  wallets : map address => Coin
  tills : map Stall => ether
  crate : any Crate
  books : { open : bool, credit : map address => map nat => nat }
  on create():
    new Coin(100) --> wallets[msg.sender]
    new Stall("tea") --> tills
    books.credit[msg.sender][7] := 2
  transaction pack_all():
    wallets[msg.sender] --[ 25 ]-> var coins : Coin
    new Crate(coins, ["new"]) --> crate
    msg.value --> tills["tea"]
}`;
const FILES = [{ name: "shop.flow", text: SHOP }];
const STEPS = [{ deploy: "Shop" }, { call: "Shop.pack_all", value: "1.5 ether" }];

async function onEvm(files: typeof FILES) {
  const { workspace, diagnostics } = buildWorkspace(files, nodeSolc);
  expect(diagnostics).toEqual([]);
  return workspace && createSession(workspace);
}

test.each([
  ["the EVM", () => onEvm(FILES)],
  ["the interpreter", async () => (await openInInterpreter(FILES)).session],
])("%s tells what each field holds, and where each asset is", async (_, open) => {
  const session = await open();
  await session?.run(STEPS);
  const placesAfter = async (count: number) =>
    (await session?.contractsAfter(count))?.flatMap(({ fields }) =>
      fields.flatMap(({ places }) => places.map(({ place, contents }) => `${place}: ${contents}`)),
    );
  expect(await placesAfter(0)).toEqual([]);
  expect(await placesAfter(1)).toContain("crate: vacant");
  expect(await placesAfter(2)).toEqual([
    "wallets[alice]: 75",
    'tills["tea"]: 1.5 ether',
    'crate: { coins: 25, tags: ["new"] }',
    "books.open: false",
    "books.credit[alice][7]: 2",
  ]);
  expect((await session?.contractsAfter(2))?.[0]?.assets).toEqual([
    {
      type: "Coin",
      total: "100",
      holders: [
        { place: "wallets[alice]", amount: "75", share: 0.75 },
        { place: "crate", amount: "25", share: 0.25 },
      ],
    },
    { type: "Stall", total: "1", holders: [{ place: "tills", amount: "1", share: 1 }] },
    {
      type: "ether",
      total: "1.5 ether",
      holders: [{ place: 'tills["tea"]', amount: "1.5 ether", share: 1 }],
    },
    { type: "Crate", total: "1", holders: [{ place: "crate", amount: "1", share: 1 }] },
  ]);
});

const VAULT = `contract Usd {
  balances : map address => nat
  mute : bool
  transaction give(to : address, n : nat): balances[to] := n
  transaction silence(): mute := true
  view balanceOf(who : address) returns nat {
    only when not mute
    return balances[who]
  }
  transaction transferFrom(owner : address, to : address, n : nat): balances[to] := balances[to] + n
}
contract Vault {
  type Dollar is erc20 at coin
  saved : Dollar
  on create(coin : address): pass
  transaction deposit(n : nat): Dollar[msg.sender] --[ n ]-> saved
}`;
const VAULT_FILES = [{ name: "vault.flow", text: VAULT }];

test.each([
  ["the EVM", () => onEvm(VAULT_FILES)],
  ["the interpreter", async () => (await openInInterpreter(VAULT_FILES)).session],
])("%s sets what a contract's places hold beside what the token says", async (_, open) => {
  const session = await open();
  await session?.run([
    { deploy: "Usd", as: "usd" },
    { deploy: "Vault", as: "vault", args: ["usd"] },
    { call: "vault.deposit", args: [50] },
    { call: "usd.give", args: ["vault", 55] },
    { call: "usd.give", args: ["vault", 48] },
    { call: "usd.silence" },
  ]);
  const found = [];
  for (const count of [2, 3, 4, 5, 6])
    found.push(...((await session?.contractsAfter(count))?.[1]?.assets ?? []));
  expect(found.map(({ total, token }) => [total, token?.balance, token?.agreement])).toEqual([
    ["0", "0", "same"],
    ["50", "50", "same"],
    ["50", "55", "more"],
    ["50", "48", "less"],
    ["50", undefined, "unknown"],
  ]);
  expect(found[2]).toMatchObject({ type: "Dollar", token: { name: "usd" } });
  expect(found[2]?.token?.remark).toContain("extra 5");
  expect(found[3]?.token?.remark).toContain("2 short");
});
