import { expect } from "@playwright/test";
import { readFileSync } from "node:fs";
import { fillIn } from "./support/playground.ts";
import { exampleText, saveBeforeLoading } from "./support/saved-work.ts";
import { test } from "./support/test.ts";

const ECHO = `// SPDX-License-Identifier: MIT
pragma solidity ^0.8.0;
contract Echo {
  struct Item { uint8 count; bool wrapped; }
  struct Order { address buyer; Item[] items; }
  function number(uint256 n) external pure returns (uint256) { return n; }
  function pair(address who, uint256 n) external pure returns (address, uint256) { return (who, n); }
  function lists(address[] memory who, string[] memory words) external pure {}
  function place(Order memory order) external pure {}
  function pay() external payable returns (uint256) { return msg.value; }
}`;
const LARGEST = String(2n ** 256n - 1n);
const BOB = "0x70997970C51812dc3A010C7d01b50e0d17dc79C8";

test("arguments are read exactly, or refused at their field", async ({ open, page }) => {
  await saveBeforeLoading(page, { "Echo.sol": ECHO }, [{ deploy: "Echo", as: "echo" }]);
  const playground = await open();
  const { steps } = playground;
  let count = 1;
  const expectSent = async (routine: string, fields: Record<string, string>, shown: string) => {
    await playground.call("alice", routine, fields);
    await expect(steps.nth(count++)).toContainText(shown);
  };
  const expectRefused = async (routine: string, name: string, text: string, cause: RegExp) => {
    await playground.call("alice", routine, { [name]: text });
    const field = playground.form(routine).getByRole("textbox", { name, exact: true });
    await expect(field).toBeFocused();
    await expect(field).toHaveAccessibleDescription(cause);
    await expect(steps).toHaveCount(count);
  };

  await test.step("numbers", async () => {
    await expectSent("number", { n: "1e18" }, "= 1000000000000000000");
    await expectSent("number", { n: "1_000" }, "number(1000) = 1000");
    await expectSent("number", { n: LARGEST }, `= ${LARGEST}`);
    await expectRefused("number", "n", "1,5", /1,5 is ambiguous/);
    await expectRefused("number", "n", String(2n ** 256n), /does not fit in uint256/);
  });

  await test.step("ether", async () => {
    await expectSent("pay", { "msg.value": "0.1 ether" }, "= 100000000000000000");
    const ether = playground.form("pay").getByRole("textbox", { name: "msg.value" });
    await ether.fill("4");
    await expect(ether).toHaveAccessibleDescription("Sends 4 wei. For ether, write 4 ether.");
    await expectRefused("pay", "msg.value", "0.1", /For ether, write 0.1 ether/);
    await expectRefused("pay", "msg.value", "0.5 wei", /not a whole number of wei/);
    await expectSent("pay", { "msg.value": "500 ether" }, "alice only has 99.9 ether.");
  });

  await test.step("addresses", async () => {
    for (const who of [` ${BOB} `, BOB.toLowerCase(), `“${BOB.toUpperCase()}”`]) {
      await expectSent("pair", { who, n: "7" }, "= [bob, 7]");
    }
    await expectRefused("pair", "who", BOB.replace("C5", "c5"), /wrong checksum/);
    await expectRefused("pair", "who", BOB.slice(0, -1), /wrong length: 39 hex digits/);
    await page.keyboard.press("ArrowDown");
    await page.getByRole("menuitem", { name: "echo" }).press("Enter");
    await expect(playground.form("pair").getByRole("textbox", { name: "who" })).toBeFocused();
    await page.keyboard.press("Enter");
    await expect(steps.nth(count++)).toContainText("= [echo, 7]");
  });

  await test.step("lists", async () => {
    const shown = 'lists([bob, carol], ["a, b", "c"])';
    await expectSent("lists", { who: "bob, carol", words: "[“a, b”, ‘c’]" }, shown);
    await expectSent("lists", { who: '["bob", carol]', words: '"a, b", c' }, shown);
  });

  await test.step("records, and lists of them", async () => {
    const form = playground.form("place");
    for (const number of [1, 2, 3]) {
      await form.getByRole("button", { name: "Add to items" }).click();
      const item = form.getByRole("group", { name: `items ${number}` });
      await fillIn(item, { count: `${number}0`, wrapped: String(number === 3) });
    }
    await form.getByRole("button", { name: "Remove items 2" }).click();
    const items = "[{ count: 10, wrapped: false }, { count: 30, wrapped: true }]";
    await expectSent("place", { buyer: "dave" }, `{ buyer: dave, items: ${items} }`);
    const editor = await playground.editStep(count);
    await expect(editor.getByRole("group", { name: "items 2" }).getByRole("switch")).toBeChecked();
    await page.keyboard.press("Escape");
  });

  await test.step("a gas limit", async () => {
    const limit = page.getByRole("textbox", { name: "gas limit" });
    await limit.fill("1e9");
    await playground.call("alice", "pay", { "msg.value": "" });
    await expect(limit).toBeFocused();
    await expect(limit).toHaveAccessibleDescription(/at most 16,777,216 gas/);
    await limit.fill("21_100");
    await expectSent("pay", {}, "out of gas");
  });
});

test("each of a dozen routines is in sight, and one click from its form", async ({
  open,
  page,
}) => {
  await saveBeforeLoading(page, { "erc721.flow": exampleText("erc721") }, [
    { deploy: "ERC721", as: "art", args: ["Art", "ART"] },
  ]);
  const playground = await open();
  await playground.call("alice", "mint", { to: "bob", id: "7" });
  await playground.call("bob", "setApprovalForAll", { operator: "carol", approved: "true" });
  await page.getByRole("tab", { name: "safeTransferFrom(from, to, id, data)" }).click();
  await playground.call("carol", "safeTransferFrom", {
    from: "bob",
    to: "dave",
    id: "7",
    data: "0x01",
  });
  await playground.call("alice", "ownerOf", { id: "7" });
  await expect(playground.steps.last()).toContainText("art.ownerOf(7) = dave");
  const tabs = await page.getByRole("region", { name: "Calls" }).getByRole("tab").all();
  expect(tabs.length).toBeGreaterThan(12);
  for (const tab of tabs) await expect(tab).toBeInViewport({ ratio: 1 });
});

test("the forms stay on a contract that deploys a child, and refuse what is doubtful", async ({
  open,
  page,
}) => {
  const text = `contract Child { view size() returns nat := 1 }
contract Parent { transaction make(ids : set nat) { new Child() --> consume } }`;
  await saveBeforeLoading(page, { "a.flow": text }, [{ deploy: "Parent", as: "parent" }]);
  const playground = await open();
  const form = playground.form("make");
  await playground.call("alice", "make", { ids: "1,000, 2,500" });
  await expect(form).toContainText("1,000 is ambiguous");
  await playground.call("alice", "make", { ids: "4, 5, 4" });
  await expect(form).toContainText("4 is there twice, and set nat holds each element once.");
  await playground.call("alice", "make", {
    ids: Array.from({ length: 90 }, (_, at) => at).join(", "),
  });
  await expect(playground.steps.last()).toContainText("parent.make([0, 1, 2, … 87 more])");
  await expect(page.getByRole("combobox", { name: "Contract to call" })).toHaveValue("parent");
});

test("a kept result is signed and passed on, for as long as a step keeps it", async ({
  open,
  page,
}) => {
  const cheques = readFileSync("src/chain/scenario/samples/version-1-keep.sol", "utf8");
  await saveBeforeLoading(page, { "Cheques.sol": cheques }, [
    { deploy: "Cheques", as: "cheques", value: "10 wei" },
    { call: "cheques.digest", args: ["bob", "4"] },
  ]);
  const playground = await open();
  const { steps } = playground;
  const signature = playground.form("cash").getByRole("textbox", { name: "signature" });
  await expect(signature).toHaveAccessibleDescription(/bob signs \$d/);
  await playground.call("bob", "cash", { amount: "4", signature: "alice signs $d" });
  await expect(signature).toHaveAccessibleDescription(/To keep a result, edit its step/);

  const editor = await playground.editStep(2);
  await fillIn(editor, { "keep as": "d" });
  await editor.getByRole("button", { name: "Save and replay" }).click();
  await expect(steps.nth(1)).toContainText("kept as $d");
  await playground.call("bob", "cash");
  await expect(steps.nth(2)).toContainText("cheques.cash(4, alice signs $d)");
  await expect(steps.nth(2)).toHaveAttribute("data-status", "succeeded");
  await playground.call("bob", "cash", { signature: "carol signs $d" });
  await expect(steps.nth(3)).toContainText("not signed by the payer");

  await page.goto(await playground.share());
  await expect(steps.nth(2)).toHaveAttribute("data-status", "succeeded");
  await page.getByRole("button", { name: "Remove step 2", exact: true }).click();
  await expect(steps.nth(1)).toContainText("No earlier step keeps its result as $d.");
});
