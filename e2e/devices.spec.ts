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

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a failed flow leads to its line", async ({ open, page }) => {
    const playground = await open();
    await playground.showTab("Run");
    await playground.call("bob", "transfer", { to: "carol", amount: "50" });
    await expect(playground.flows.getByText("source only has 0 Coin.")).toBeInViewport({
      ratio: 1,
    });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await playground.flows.getByRole("button", { name: /^line \d+$/ }).click();
    await expect(playground.editor.locator(".view-overlays .line-failed").first()).toBeInViewport();
  });
});
