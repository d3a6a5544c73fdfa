import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";
import { choose, openFromDisk } from "./support/files.ts";
import { test } from "./support/test.ts";

const DEVICES = {
  desktop: { viewport: { width: 1440, height: 900 } },
  phone: { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true },
};

/** Holds in both schemes that axe finds nothing serious, and that nothing sticks out sideways. */
async function audit(page: Page, state: string): Promise<void> {
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
    // The schemes differ only in their colours.
    if (colorScheme === "dark") axe.withRules(["color-contrast", "link-in-text-block"]);
    const findings = (await axe.analyze()).violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
      );
    expect.soft(findings, `${state}, ${colorScheme}`).toEqual([]);
  }
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  expect.soft(width, state).toBe(page.viewportSize()?.width);
}

async function auditOverlay(page: Page, state: string): Promise<void> {
  const overlay = page.locator(".dialog, .menu");
  await expect(overlay).toBeVisible();
  await audit(page, state);
  await page.keyboard.press("Escape");
  await expect(overlay).toBeHidden();
}

for (const [device, options] of Object.entries(DEVICES)) {
  test.describe(`on a ${device}`, () => {
    test.use(options);

    test("every tab, menu and dialog passes axe", async ({ open, page }) => {
      const playground = await open();
      const press = (name: string) => page.getByRole("button", { name }).click();
      const showCode = () => playground.showTab(device === "phone" ? "Code" : "Run");

      await playground.showTab("Run");
      await playground.call("alice", "transfer", { to: "bob", amount: "30" });
      await playground.call("bob", "transfer", { to: "carol", amount: "50" });
      await expect(playground.steps.nth(2)).toContainText("source only has 30 Coin");
      await playground.showTab("State");
      await audit(page, "the state");
      await playground.showTab("Flows");
      for (const tab of await page.getByRole("tablist", { name: "Views" }).getByRole("tab").all()) {
        await tab.click();
        await audit(page, `the tab ${await tab.innerText()}`);
      }

      await showCode();
      await expect(playground.editor.locator(".line-failed").first()).toBeInViewport({
        ratio: 0.9,
      });
      await playground.typeAfter("transaction transfer", "");
      await playground.showTab("Solidity");
      await expect(playground.solidity.locator(".line-linked").first()).toBeVisible();
      await audit(page, "linked lines");
      await press("ABI and size");
      await auditOverlay(page, "the ABI");

      await showCode();
      await choose(page, "Add a file", "New Solidity file");
      await openFromDisk(page, { "slip.flow": "var count : nat\n1 -> count\n", "notes.txt": "" });
      await expect(playground.problems).toContainText("1 error");
      await playground.showTab("Counter.sol");
      await audit(page, "problems and refusals");
      await press("Explain syntax");
      await expect(page.getByRole("dialog")).toContainText("grammar");
      await auditOverlay(page, "an explanation");
      await press("File actions");
      await auditOverlay(page, "the file menu");
      await choose(page, "File actions", "Rename");
      await page.getByRole("textbox", { name: "New name" }).fill("a/b");
      await page.keyboard.press("Enter");
      await auditOverlay(page, "a refused name");
    });

    test("the comparison, the tour and the page-header's overlays pass axe", async ({
      visit,
      page,
    }) => {
      await visit("#example/bank?tab=compare");
      await expect(page.getByText("differ in 4 of 7 steps")).toBeVisible();
      await page.getByRole("button", { name: "Flows of step 4" }).click();
      await page.getByText("Calls", { exact: true }).first().click();
      await audit(page, "the comparison");
      await page.getByRole("button", { name: "Take the tour" }).click();
      await page.getByRole("button", { name: "Check", exact: true }).click();
      await expect(page.getByText("went wrong")).toBeVisible();
      await audit(page, "a lesson");
      for (const name of ["Examples", "Workspaces", "Share", "Export", "Reference"]) {
        await page.getByRole("banner").getByRole("button", { name }).click();
        await expect(page.getByText("Loading…")).toHaveCount(0);
        await auditOverlay(page, name);
      }
    });
  });
}
