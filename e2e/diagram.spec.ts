import { expect } from "@playwright/test";
import { choose, downloadOf } from "./support/files.ts";
import { saveBeforeLoading } from "./support/saved-work.ts";
import { test } from "./support/test.ts";

const FAIR = `contract Fair {
  type Coin is fungible consumable asset nat
  type Seat is unique asset nat
  pool : Coin
  w : map nat => Coin
  hall : set Seat
  sold : set Seat
  till : ether
  endsAt : nat
  on create():
    new Coin(1000) --> pool
    new Seat --[ [1, 2, 3] ]-> hall
    endsAt := now + 60
  transaction book():
    only when now < endsAt
    hall --[ 2 ]-> var held : set Seat
    try {
      pool --[ 1 ]-> w[7]
      w[7] --[ 9 ]-> consume
    } catch { pass }
    held --> sold
  transaction tip(): msg.value --> till
  transaction rain(n : nat): for i in 0..n { pool --[ 1 ]-> w[i] }
}`;
const DEPLOY = { deploy: "Fair", as: "fair" };

test("a step is drawn, played, followed and saved", async ({ visit, page }) => {
  await saveBeforeLoading(page, { "fair.flow": FAIR }, [DEPLOY, { call: "fair.book" }]);
  const playground = await visit();
  const { flows, arrows } = playground;
  const movingCount = () => flows.evaluate((view) => view.getAnimations({ subtree: true }).length);

  await test.step("each place once, with what was undone and caught", async () => {
    await expect(arrows).toHaveText([
      /^1Seat 2/,
      /^21 Coinundone/,
      /^39 Coinfailed, caught bytry, line 17/,
      /^4Seat 2/,
    ]);
    await expect(flows.locator("[data-place]")).toHaveCount(6);
    await expect(flows).toContainText("caught: Cannot flow 9 Coin from w[7] to consume");
    await expect(
      flows.getByRole("list", { name: "The flows in order" }).getByRole("listitem"),
    ).toHaveCount(4);
    await playground.expectConfirmed();
  });

  await test.step("a chip is followed", async () => {
    await playground.place("sold").locator(".diagram-tile").hover();
    await expect(flows.locator('.diagram-tile[data-followed="true"]')).toHaveCount(3);
    await expect(flows.locator('.diagram-label[data-followed="true"]')).toHaveCount(2);
  });

  await test.step("an arrow leads to its line, and its cargo travels unless motion is unwanted", async () => {
    await arrows.nth(2).click();
    await playground.expectOnLine(".view-overlays .line-failed", "w[7] --[ 9 ]-> consume");
    await page.getByRole("button", { name: "Play the flows" }).click();
    await expect.poll(movingCount, { intervals: [20] }).toBeGreaterThan(0);
    await expect(flows.locator('[data-phase="present"]')).toHaveCount(0);
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.getByRole("button", { name: "Next flow" }).click();
    expect(await movingCount()).toBe(0);
    await page.getByRole("button", { name: "Show all flows" }).click();
  });

  await test.step("the SVG stands alone", async () => {
    const { name, text } = await downloadOf(page, () =>
      choose(page, "How flows are shown", "Save the diagram as SVG"),
    );
    expect(name).toMatch(/^fair.book.*\.svg$/);
    expect(text).toContain("Seat 2");
    expect(text).not.toContain("var(--");
    const width = await page.evaluate(async (svg) => {
      const image = new Image();
      image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
      await image.decode();
      return image.naturalWidth;
    }, text);
    expect(width).toBeGreaterThan(300);
  });

  await test.step("many flows are summed up", async () => {
    await playground.call("alice", "rain", { n: "500" });
    await expect(arrows).toHaveText(/^1–500.*500 × 1 Coin/);
    await expect(playground.place("w[…]")).toContainText("and 483 more");
  });

  await test.step("a wait says which time has come, and a failed condition its parts", async () => {
    await page.getByRole("button", { name: "Wait", exact: true }).click();
    await expect(flows).toContainText(
      /These times have come\s*fair.endsAt\s+1 Jan 2025, 00:01:01 UTC/,
    );
    await playground.call("alice", "book");
    await expect(flows).toContainText("endsAt was 1 Jan 2025, 00:01:01 UTC");
  });
});

test("the map follows the text, and its arrows lead to their lines", async ({ visit, page }) => {
  await saveBeforeLoading(page, { "fair.flow": FAIR }, []);
  const playground = await visit();
  await playground.showTab("Map");
  const map = page.getByRole("region", { name: "Map" });
  await expect(map).toContainText("ether never leaves Fair.");

  await playground.typeAfter(
    "msg.value --> till",
    "\ntransaction sweep():\nonly when now > endsAt\ntill --> msg.sender.balance",
  );
  await expect(map).toContainText("ether can leave by sweep.");
  await playground.line("transaction book").click();
  await map
    .getByRole("link", { name: "sweep: ether from till to msg.sender.balance, when now > endsAt" })
    .click();
  await playground.expectOnLine(".cursors-layer .cursor", "till --> msg.sender.balance");
});

test("every view can be presented, until Escape has nothing else to close", async ({
  open,
  page,
}) => {
  const playground = await open();
  await playground.expectCompletionLoaded();
  const stop = page.getByRole("button", { name: "Stop presenting" });
  await page.getByRole("button", { name: "Present" }).click();
  for (const view of ["Map", "Solidity", "Compare", "Run"]) {
    await playground.showTab(view);
    await expect(stop).toBeVisible();
    await expect(page.getByRole("banner")).toBeHidden();
  }
  await playground.typeAfter("emit Transfer(", "\nwal");
  await expect(page.locator(".suggest-widget.visible")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.locator(".suggest-widget.visible")).toHaveCount(0);
  await expect(stop).toBeVisible();
  await playground.showTab("Run");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("banner")).toBeVisible();
});
