import { expect } from "@playwright/test";
import { test } from "./support/test.ts";

test("Tab indents in the editor, and leaves it after Escape", async ({ open, page }) => {
  const playground = await open();
  const program = page.getByRole("textbox", { name: "Program" });
  await playground.typeAfter("contract Token {", "");
  await page.keyboard.press("Tab");
  await expect(program).toBeFocused();
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await expect(program).not.toBeFocused();
});

test("the keyboard skips to the results, and manages files", async ({ open, page }) => {
  const { editor } = await open();
  await expect(editor).toBeVisible();
  await page.keyboard.press("Tab");
  await expect(page.getByRole("button", { name: "Skip to the results" })).toBeFocused();
  await page.keyboard.press("Enter");
  await page.keyboard.press("Tab");
  await expect(page.getByRole("tab", { name: "Run" })).toBeFocused();

  await page.getByRole("button", { name: "Add a file" }).press("Enter");
  await expect(page.getByRole("menuitem", { name: "New Psamathe file" })).toBeFocused();
  await page.keyboard.press("Enter");
  await page.getByRole("tab", { name: "jar.flow" }).press("F2");
  await expect(page.getByRole("textbox", { name: "New name" })).toBeFocused();
  await page.keyboard.type("pot\n");
  await expect(page.getByRole("tab", { name: "pot.flow" })).toBeFocused();
});

test("text and its undo history outlast a change between the two layouts", async ({
  open,
  page,
}) => {
  const playground = await open();
  await playground.typeAfter("contract Token {", " // wide");
  await page.setViewportSize({ width: 390, height: 844 });
  await expect(page.getByRole("tab", { name: "Code" })).toBeVisible();
  await playground.typeAfter("// wide", " narrow");
  await page.setViewportSize({ width: 1024, height: 768 });
  await expect(page.getByRole("tab", { name: "Code" })).toBeHidden();
  await playground.typeAfter("// wide narrow", "");
  for (let count = 0; count < 5; count++) await page.keyboard.press("ControlOrMeta+Z");
  await expect(playground.line("contract Token")).toHaveText("contract Token {");
});

test("a whole error with its fix is in view on a laptop", async ({ open, page }) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  const playground = await open();
  const problem = playground.problems.getByRole("listitem");
  await playground.typeAfter("emit Transfer", "\nwallets[to] --> var held : Coin");
  await expect(problem).toHaveText([/asset-lost/]);
  await expect(problem).toBeInViewport({ ratio: 0.99 });

  // In one edit, so that the error keeps its message and only gains labels.
  await page.keyboard.insertText("\nif amount > 1 { held --> wallets[to] }");
  await expect(problem).toHaveText([/one path moves it here/]);
  await expect(problem).toBeInViewport({ ratio: 0.99 });
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a frame opens on the view that was shared from a wide screen", async ({ visit, page }) => {
    await page.setViewportSize({ width: 1440, height: 900 });
    const playground = await visit("#example/token");
    await page.getByRole("button", { name: "Share" }).click();
    const html = await page.getByRole("textbox", { name: "HTML" }).inputValue();
    await page.setViewportSize({ width: 390, height: 844 });
    await page.goto(/src="(.*?)"/.exec(html)![1]!);
    await expect(playground.flows).toContainText("100 → 70");
  });

  test("a failed flow leads to its line", async ({ open, page }) => {
    const playground = await open();
    await playground.showTab("Run");
    await playground.call("bob", "transfer", { to: "carol", amount: "50" });
    await expect(playground.flows.getByText("source only has 0 Coin.").first()).toBeInViewport({
      ratio: 1,
    });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await playground.flows.getByRole("button", { name: /^line \d+$/ }).click();
    await expect(playground.editor.locator(".view-overlays .line-failed").first()).toBeInViewport();
  });
});
