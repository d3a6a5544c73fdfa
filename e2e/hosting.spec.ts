import { expect } from "@playwright/test";
import type { Playground } from "./support/playground.ts";
import { serveBuiltSite, serveFromSource } from "./support/servers.ts";
import { test } from "./support/test.ts";

/** Touches each thing that is fetched: the workers, solc and the Solidity colours. */
async function expectToWork(playground: Playground): Promise<void> {
  await playground.expectDeployed();
  await playground.call("alice", "transfer", { to: "bob", amount: "30" });
  await expect(playground.flows).toContainText("100 → 70");
  await playground.typeAfter("wallets : map", "\nspare : nat");
  await playground.expectConfirmed();
  await playground.showTab("Solidity");
  await expect(playground.solidity.getByText("pragma", { exact: true })).toBeVisible();
}

test("the built site works under a sub-path, and asks for nothing outside it", async ({ open }) => {
  await expectToWork(await open(await serveBuiltSite({ path: "/courses/psamathe/" })));
});

test("the development server works from a cold start, without a reload", async ({ open, page }) => {
  test.slow();
  let loads = 0;
  page.on("load", () => loads++);
  await expectToWork(await open(await serveFromSource()));
  expect(loads).toBe(1);
});

test("a failed download of solc leaves the preview to work, and can be retried", async ({
  open,
  context,
  page,
}) => {
  await context.route("**/soljson-*", (route) => route.abort());
  const playground = await open();
  await playground.typeAfter("on create(", "\nnew Coin --[ 5 ]-> wallets[msg.sender]");
  await expect(playground.flows).toContainText("0 → 105");
  await expect(page.getByRole("alert").filter({ hasText: "could not be loaded" })).toBeVisible();
  await expect(playground.problems).toContainText("No problems");
  await context.unroute("**/soljson-*");
  await page.getByRole("button", { name: "Try again" }).click();
  await playground.expectConfirmed();
});

test("solc is fetched after the first flow is drawn, kept, and fetched again if damaged", async ({
  open,
  context,
  page,
}) => {
  const flowsAtEachFetch: number[] = [];
  await context.route("**/soljson-*", async (route) => {
    flowsAtEachFetch.push(await page.locator(".diagram-label").count());
    await route.continue();
  });
  const keptSizes = () =>
    page.evaluate(async () => {
      const copies = await (await caches.open("psamathe-solc")).matchAll();
      return Promise.all(copies.map(async (copy) => (await copy.blob()).size));
    });
  const playground = await open();
  await playground.expectDeployed();
  await expect.poll(keptSizes).toHaveLength(1);
  const whole = await keptSizes();
  await page.reload();
  await playground.typeAfter("on create(", "\nnew Coin --[ 5 ]-> wallets[msg.sender]");
  await playground.expectConfirmed();
  expect(flowsAtEachFetch).toHaveLength(1);
  expect(flowsAtEachFetch[0]).toBeGreaterThan(0);

  await page.evaluate(async () => {
    const cache = await caches.open("psamathe-solc");
    for (const request of await cache.keys()) await cache.put(request, new Response("cut off"));
    await cache.put("assets/soljson-0.1.0.js", new Response("older"));
  });
  await page.reload();
  await playground.expectDeployed();
  await expect.poll(keptSizes).toEqual(whole);
});
