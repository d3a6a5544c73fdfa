import { expect } from "@playwright/test";
import { choose } from "./support/files.ts";
import { test } from "./support/test.ts";

const MARKET = `contract Token {
  type Coin is fungible consumable asset nat
  type Seat is unique asset nat
  wallets : map address => Coin
  hall : set Seat
  till : ether
  on create(supply : nat):
    new Coin(supply) --> wallets[msg.sender]
    new Seat --[ [1, 2, 3] ]-> hall
  transaction buy(to : address):
    msg.value --> till
    wallets[msg.sender] --[ 30 ]-> var held : Coin
    held --[ 5 ]-> consume
    try {
      held --[ 1 ]-> wallets[this.address]
      held --[ 99 ]-> consume
    } catch { }
    held --> wallets[to]
  private transaction tip(n : nat): wallets[msg.sender] --[ 1 ]-> wallets[this.address]
  transaction rain(ns : list nat): ns --> tip(_)
}`;

test("in the list, a transaction can be played, stepped through and seen as state", async ({
  open,
  page,
}) => {
  const playground = await open();
  const { flows, steps } = playground;
  await playground.expectDeployed();
  await playground.replaceProgram(MARKET);
  await playground.call("alice", "buy", { to: "bob", "msg.value": "2 ether" });
  await choose(page, "How flows are shown", "Show as a list");
  const rows = flows.locator(".flow");
  const current = flows.locator('[aria-current="step"]');

  await test.step("creation, consumption, undoing and failure are marked", async () => {
    await expect(rows).toHaveCount(6);
    await expect(rows.nth(2)).toContainText("destroyed");
    await expect(rows.nth(3)).toContainText("undone");
    await expect(rows.nth(4)).toContainText("by the try on line 14");
    await expect(flows).toContainText("source only has 24 Coin.");
    await expect(flows).toContainText("Coin 100 → 95 in existence");
    const colours = await flows
      .locator(".flow-what")
      .evaluateAll((all) => all.map((each) => getComputedStyle(each).color));
    expect(new Set(colours.slice(0, 5)).size).toBe(4);
    expect(colours[5]).toBe(colours[1]);
  });

  await test.step("stepping lights one line, and hides what is yet to come", async () => {
    await page.getByRole("button", { name: "Next flow" }).click();
    await page.keyboard.press("Enter");
    await expect(current).toContainText("30 Coin");
    await playground.expectOnLine(".view-overlays .line-active", "var held : Coin");
    await expect(rows.nth(5).getByRole("group", { name: "To wallets[bob]" })).not.toContainText(
      "25",
    );
    await page.getByRole("button", { name: "Go to flow 5" }).click();
    await playground.expectOnLine(".view-overlays .line-failed", "held --[ 99 ]-> consume");
  });

  await test.step("playing runs to the end, without motion if none is wanted", async () => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.getByRole("button", { name: "Play the flows" }).click();
    expect(await flows.evaluate((view) => view.getAnimations({ subtree: true }).length)).toBe(0);
    await expect(current).toHaveCount(0);
    await expect(rows.nth(5)).toContainText("0 → 25");
  });

  await test.step("fifty flows take a line each", async () => {
    await playground.call("alice", "rain", { ns: Array.from({ length: 50 }, () => 1).join() });
    await expect(rows).toHaveCount(51);
    expect((await rows.nth(25).boundingBox())?.height).toBeLessThan(40);
  });

  await test.step("the state is that of the selected step, with its changes", async () => {
    await playground.showTab("State");
    const state = page.getByRole("region", { name: "State" });
    const changed = state.locator('[data-changed="true"]');
    await expect(changed).toHaveText([/wallets\[alice\] 70 → 20/, /wallets\[token\] empty → 50/]);
    await steps.nth(1).getByText("token.buy").click();
    await expect(changed).toHaveText([
      /wallets\[alice\] 100 → 70/,
      /wallets\[bob\] empty → 25/,
      /till 0 ether → 2 ether/,
      /alice 100 ether → 98 ether/,
      /token 0 ether → 2 ether/,
    ]);
    await expect(state.getByRole("group", { name: "Where Coin is" })).toContainText(
      "100 → 95 in existence",
    );
    await expect(state.getByRole("group", { name: "Where Seat is" })).toContainText("hall 3");
  });
});
