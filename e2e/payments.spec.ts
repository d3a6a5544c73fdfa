import { expect } from "@playwright/test";
import { fillIn } from "./support/playground.ts";
import { saveBeforeLoading } from "./support/saved-work.ts";
import { test } from "./support/test.ts";

const VAULT = `contract Coin {
  balances : map address => nat
  transaction mint(to : address, n : nat): balances[to] := balances[to] + n
  view balanceOf(who : address) returns nat := balances[who]
  transaction transferFrom(owner : address, to : address, n : nat) {
    only when balances[owner] >= n
    balances[owner] := balances[owner] - n
    balances[to] := balances[to] + n
  }
}
contract Vault {
  type Usd is erc20 at coin
  saved : Usd
  pot : ether
  on create(coin : address): pass
  on receive(): msg.value --> pot
  transaction deposit(n : nat): Usd[msg.sender] --[ n ]-> saved
}`;

test("payments are sent and edited, and tokens are drawn and counted", async ({ page, visit }) => {
  await saveBeforeLoading(page, { "vault.flow": VAULT }, [
    { deploy: "Coin", as: "usd" },
    { deploy: "Vault", as: "vault", args: ["usd"] },
    { call: "usd.mint", args: ["alice", "80"] },
    { call: "usd.mint", args: ["vault", "5"] },
  ]);
  const playground = await visit();
  const { flows, steps } = playground;

  await test.step("`on receive` has a form", async () => {
    await playground.call("bob", "receive", { "msg.value": "2 ether" });
    await expect(steps.nth(4)).toContainText("send to vault with 2 ether");
    await expect(playground.place("pot")).toContainText("2 ether");
  });

  await test.step("raw data goes to the chosen contract, and the editor sends it elsewhere", async () => {
    await page.getByText("Send ether or raw data,").click();
    await playground.call("bob", "send", { data: "0x1234" });
    await expect(steps.nth(5)).toContainText("vault: it has no function with the selector 0x1234");
    const editor = await playground.editStep(6);
    await fillIn(editor, { to: "carol", data: "", "msg.value": "1 ether" });
    await editor.getByRole("button", { name: "Save and replay" }).click();
    await expect(page.getByRole("radio", { name: "carol" })).toContainText("101 ether");
  });

  await test.step("the ledger is outside, and a refusal has the token's words", async () => {
    await playground.call("bob", "deposit", { n: "50" });
    await expect(flows).toContainText("What failed in usd: Precondition failed");
    await playground.call("alice", "deposit", { n: "50" });
    const ledger = playground.place("alice");
    await expect(ledger).toContainText("Usd 80 → 30");
    await expect(flows).toContainText("Usd 0 → 50 held by vault");
  });

  await test.step("State tells a gift from what the places hold", async () => {
    await playground.showTab("State");
    const usd = page.getByRole("group", { name: "Where Usd is" });
    await expect(usd).toContainText("50 in its places · usd says vault has 55");
    await expect(usd).toContainText("A gift belongs to no place");
  });

  await test.step("a link holds the payments", async () => {
    await page.goto(await playground.share());
    await page.reload();
    await expect(steps.nth(5)).toContainText("send to carol with 1 ether");
  });
});
