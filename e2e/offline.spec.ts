import { expect, type Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { choose } from "./support/files.ts";
import { BUILT_SITE, serveBuiltSite } from "./support/servers.ts";
import { test } from "./support/test.ts";

test.use({ serviceWorkers: "allow" });

async function untilKept(page: Page): Promise<void> {
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
  const copiesOfSolc = () =>
    page.evaluate(async () => (await (await caches.open("psamathe-solc")).keys()).length);
  await expect.poll(copiesOfSolc).toBe(1);
}

test("after one visit everything works without the server", async ({ visit, page, context }) => {
  const site = await serveBuiltSite({ path: "/courses/" });
  const playground = await visit("", site);
  await playground.expectDeployed();
  await untilKept(page);
  await site.close();
  await (await context.newCDPSession(page)).send("Network.clearBrowserCache");

  await page.goto(`${site.url}?from=chat`);
  await playground.call("alice", "transfer", { to: "dave", amount: "7" });
  await expect(playground.flows).toContainText("70 → 63");
  await playground.typeAfter("wallets : map", "\nspare : nat");
  await playground.expectConfirmed();
  await choose(page, "Examples", "The DAO attack");
  await expect(page.getByText("differ in 4 of 7 steps")).toBeVisible();
  await playground.showTab("Run");
  await playground.showTab("Thief.sol");
  await playground.typeAfter(
    "pragma solidity",
    '\nimport "@openzeppelin/contracts/utils/Strings.sol";',
  );
  await playground.typeAfter("contract Thief {", " string public tag = Strings.toString(4e3);");
  await page.getByRole("combobox", { name: "Contract to call" }).selectOption("thief");
  await playground.call("alice", "tag");
  await expect(playground.steps.last()).toContainText('"4000"');
  await choose(page, "Examples", "Folds, in Scilla");
  await expect(page.getByRole("region", { name: "Result", exact: true })).toContainText("Uint32");
  await page.getByRole("button", { name: "Tour", exact: true }).click();
  await expect(page.getByRole("heading", { name: "Your first flow" })).toBeVisible();
});

test("an update waits for the user's word, and keeps the work", async ({ visit, page }) => {
  const overrides = new Map<string, string>();
  const playground = await visit("", await serveBuiltSite({ overrides }));
  await playground.typeAfter("contract Token {", " // mine");
  await untilKept(page);

  const built = (name: string) => readFileSync(join(BUILT_SITE, name), "utf8");
  overrides.set("index.html", built("index.html").replace("<title>", "<title>New "));
  overrides.set("sw.js", built("sw.js").replace(/(url:"index.html",revision:")/, "$1new"));
  await page.evaluate(async () => {
    await (await navigator.serviceWorker.ready).update();
  });
  await expect(page.getByText("A new version of the playground is ready")).toBeVisible();
  await playground.typeAfter("type Coin", " // meanwhile");
  await expect(page).toHaveTitle(/^Psamathe/);

  await page.getByRole("button", { name: "Reload" }).click();
  await expect(page).toHaveTitle(/^New /);
  await expect(playground.line("// mine")).toBeVisible();
  await expect(playground.line("// meanwhile")).toBeVisible();
});

test("a tab whose release has been replaced offers the reload", async ({
  visit,
  page,
  context,
}) => {
  const overrides = new Map<string, string>();
  const playground = await visit("", await serveBuiltSite({ overrides }));
  await playground.typeAfter("contract Token {", " // mine");
  await untilKept(page);

  const built = (name: string) => readFileSync(join(BUILT_SITE, name), "utf8");
  overrides.set("index.html", built("index.html").replace(/(assets\/index-.*?\.js)/, "$1?new"));
  overrides.set("sw.js", built("sw.js").replace(/(url:"index.html",revision:")/, "$1new"));
  await page.evaluate(async () => {
    await (await navigator.serviceWorker.ready).update();
  });
  await page.getByRole("button", { name: "Later" }).click();

  const other = await context.newPage();
  await other.goto(page.url());
  await other.getByRole("button", { name: "Reload" }).click();
  await expect(page.getByText("The playground has been updated")).toBeVisible();
  await page.getByRole("button", { name: "Reload" }).click();
  await expect(page.locator('script[src$="?new"]')).toBeAttached();
  await expect(playground.line("// mine")).toBeVisible();
});
