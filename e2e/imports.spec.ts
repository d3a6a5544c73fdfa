import { expect, type Page } from "@playwright/test";
import { choose } from "./support/files.ts";
import type { Playground } from "./support/playground.ts";
import { saveBeforeLoading } from "./support/saved-work.ts";
import { test } from "./support/test.ts";

const COINS = `/// Money.
type Coin is fungible asset nat

transformer fee(n : nat) returns nat {
  only when n < 100
  return n / 10
}

contract Mint {
  kept : Coin
  transaction strike(n : nat): new Coin --[ n ]-> kept
}
`;

const SHOP = `import "lib/coins.flow"

contract Shop {
  till : Coin

  transaction sell(n : nat):
    new Coin --[ fee(n) ]-> till
  transaction order(mint : address): Mint(mint).strike(1)
}
`;

const STEPS = [
  { deploy: "Mint" },
  { deploy: "Shop" },
  { call: "Mint.strike", args: [5] },
  { call: "Shop.sell", args: [100] },
];

async function openShop(page: Page, visit: () => Promise<Playground>): Promise<Playground> {
  await saveBeforeLoading(page, { "shop.flow": SHOP, "lib/coins.flow": COINS }, STEPS);
  const playground = await visit();
  await expect(playground.line("till : Coin").locator(".syntax-asset")).toHaveCount(2);
  return playground;
}

async function expectOpen(page: Page, file: string): Promise<void> {
  await expect(page.getByRole("tab", { name: file })).toHaveAttribute("aria-selected", "true");
}

test("definitions and references lead into other files", async ({ visit, page }) => {
  const playground = await openShop(page, visit);
  const fee = playground.line("fee(n)").getByText("fee", { exact: true });
  await fee.hover();
  await expect(page.locator(".monaco-hover:visible")).toContainText("Declared in lib/coins.flow.");
  await fee.click();
  await page.keyboard.press("F12");
  await expectOpen(page, "lib/coins.flow");
  await playground.expectOnLine(".cursors-layer .cursor", "transformer fee");

  await page.keyboard.press("Shift+F12");
  const peek = page.locator(".peekview-widget");
  await peek.getByRole("treeitem", { name: /shop\.flow/ }).click();
  const use = peek.locator(".referenceMatch", { hasText: "--[ fee" });
  await use.click();
  await peek.locator(".view-line", { hasText: "transaction sell" }).click();
  await page.keyboard.type("x");
  await expect(page.getByText("This is a preview.").first()).toBeVisible();
  await use.dblclick();
  await expectOpen(page, "shop.flow");
  await playground.expectOnLine(".cursors-layer .cursor", "fee(n)");
});

test("renames reach every file and the steps, and can be undone", async ({ visit, page }) => {
  const playground = await openShop(page, visit);
  await playground.line("strike").getByText("strike", { exact: true }).click();
  await page.keyboard.press("F2");
  await page.getByRole("textbox", { name: /^Rename input/ }).fill("coin");
  await page.keyboard.press("Enter");
  await expect(playground.line("Mint(mint).coin(1)")).toBeVisible();
  await expect(playground.editor).toContainText("Also renamed in lib/coins.flow.");
  await expect(playground.steps.nth(2)).toContainText("coin(5)");
  await expect(playground.problems).toContainText("No problems");

  await playground.showTab("lib/coins.flow");
  await playground.line("transaction coin").click();
  await page.keyboard.press("ControlOrMeta+Z");
  await expect(playground.steps.nth(2)).toContainText("strike(5)");
  await expect(playground.problems).toContainText("shop.flow:8");
  await page.keyboard.press("ControlOrMeta+Shift+Z");

  await choose(page, "File actions", "Rename or move");
  await page.getByRole("dialog").getByRole("textbox").fill("money.flow");
  await page.keyboard.press("Enter");
  await playground.showTab("shop.flow");
  await expect(playground.line('import "money.flow"')).toBeVisible();
  await expect(playground.problems).toContainText("No problems");
});

test("labels, flows and failures lead into the imported file", async ({ visit, page }) => {
  const playground = await openShop(page, visit);
  await playground.steps.nth(3).getByText("sell").click();
  await playground.flows.getByRole("button", { name: "lib/coins.flow, line 5" }).click();
  await playground.expectOnLine(".view-overlays .line-failed", "only when");

  await playground.showTab("shop.flow");
  await playground.steps.nth(2).getByText("strike").click();
  await playground.flows.getByRole("button", { name: "lib/coins.flow, line 11" }).click();
  await expectOpen(page, "lib/coins.flow");

  await playground.showTab("shop.flow");
  await playground.typeAfter("import", "\ntype Coin is nat");
  await playground.problems.getByRole("button", { name: "lib/coins.flow, line 2:" }).click();
  await playground.expectOnLine(".cursors-layer .cursor", "type Coin is fungible");

  await playground.showTab("shop.flow");
  await playground.line("type Coin").getByText("Coin", { exact: true }).hover();
  await page.locator(".monaco-hover:visible").getByText("coins.flow(2, 6)").click();
  await expectOpen(page, "lib/coins.flow");
});

test("a line of Solidity leads to the imported line that it came from", async ({ visit, page }) => {
  const playground = await openShop(page, visit);
  await playground.showTab("Solidity");
  await playground.solidity.locator(".view-line").first().click();
  await page.keyboard.press("ControlOrMeta+F");
  await expect(playground.solidity.getByRole("textbox", { name: "Find" })).toBeFocused();
  await page.keyboard.type("/ 10");
  await page.keyboard.press("Escape");
  await page.keyboard.press("Home");
  await expectOpen(page, "lib/coins.flow");
  await playground.expectOnLine(".view-overlays .line-linked", "return n / 10");
  await expect(page.getByText("From shop.flow")).toBeVisible();
});

test("completion offers the files to import", async ({ visit, page }) => {
  const playground = await openShop(page, visit);
  await playground.expectCompletionLoaded();
  await playground.line("till : Coin").getByText("Coin").hover();
  await expect(page.locator(".monaco-hover:visible")).toContainText("Money.");
  await playground.typeAfter("import", "imp", 'import "lib/coins.flow"'.length);
  const suggestions = page.locator(".suggest-widget");
  await expect(suggestions).toContainText("import");
  await page.keyboard.press("Tab");
  await expect(suggestions).toContainText("lib/coins.flow");
  await page.keyboard.type("lib/c");
  await expect(suggestions.locator(".highlight")).toHaveText("lib/c");
  await page.keyboard.press("Tab");
  await expect(playground.line("import")).toHaveText('import "lib/coins.flow"');
  await expect(playground.problems).toContainText("No problems");
});
