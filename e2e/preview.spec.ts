import { expect } from "@playwright/test";
import { choose } from "./support/files.ts";
import { serveBuiltSite } from "./support/servers.ts";
import { test } from "./support/test.ts";

async function siteWithoutSolc() {
  let releaseSolc = () => {};
  const site = await serveBuiltSite({
    solcGate: new Promise((resolve) => (releaseSolc = resolve)),
  });
  return { site, releaseSolc };
}

test("an untouched example needs no solc, nor does what has been compiled before", async ({
  visit,
  page,
  context,
}) => {
  const { site, releaseSolc } = await siteWithoutSolc();
  const playground = await visit("", site);
  await playground.expectConfirmed();
  await expect(playground.steps.nth(1)).toContainText(/\d\d,\d{3} gas/);
  await choose(page, "Examples", "The DAO attack");
  await expect(page.getByText("differ in 4 of 7 steps")).toBeVisible();
  await expect(page.getByRole("progressbar")).toHaveCount(0);

  await test.step("after an edit, the steps that need Solidity wait", async () => {
    await playground.showTab("Run");
    await playground.typeAfter("contract Bank", "\nspare : nat");
    await expect(playground.steps.first()).toContainText("gas pending");
    await expect(playground.steps.last().getByRole("img", { name: "Waiting" })).toBeVisible();
    await expect(
      page.getByRole("progressbar", { name: "Loading the Solidity compiler" }),
    ).toBeVisible();
    await playground.showTab("Thief.sol");
    await playground.typeAfter("contract Thief", " // mine");
    await expect(playground.problems).toContainText("Not checked yet: Thief.sol");
    await playground.showTab("bank.flow");
    releaseSolc();
    await playground.expectConfirmed();
  });

  await page.evaluate(() => caches.delete("psamathe-solc"));
  await context.route("**/soljson-*", (route) => route.abort());
  await page.reload();
  await expect(playground.line("spare : nat")).toBeVisible();
  await playground.expectConfirmed();
});

test("all works from the preview, which the EVM then confirms in place, or corrects", async ({
  open,
  page,
}) => {
  const { site, releaseSolc } = await siteWithoutSolc();
  const playground = await open(site);
  const { steps, flows } = playground;
  await playground.typeAfter("emit Transfer(", "\nnew Coin --[ 1 ]-> wallets[to]");
  await playground.call("alice", "transfer", { to: "bob", amount: "30" });
  await playground.showTab("State");
  await expect(page.getByRole("region", { name: "State" })).toContainText("empty → 31");
  await page.getByRole("textbox", { name: "gas limit" }).fill("22_000");
  await playground.call("alice", "transfer", { to: "bob", amount: "1" });
  await expect(steps.nth(2).getByRole("img", { name: "Succeeded" })).toBeVisible();

  await playground.showTab("Flows");
  await steps.nth(1).getByText("token.transfer").click();
  await page.getByRole("button", { name: "Next flow" }).click();
  const drawn = await flows.locator('.diagram-label[data-phase="present"]').elementHandle();
  releaseSolc();
  await playground.expectConfirmed();
  expect(await drawn?.evaluate((row) => row.isConnected && row.getAttribute("data-phase"))).toBe(
    "present",
  );
  await expect(steps.nth(1)).not.toContainText("Corrected");
  await expect(steps.nth(2)).toContainText(/out of gas.*Corrected This is the EVM's result/);
  await expect(page.getByText("Changed", { exact: true })).toHaveCount(0);
});

test("a lesson is checked before solc has come, and is shared with its work", async ({
  visit,
  page,
}) => {
  const playground = await visit("#tour/first-flow", (await siteWithoutSolc()).site);
  const lesson = page.getByRole("region", { name: "Lesson" });
  await playground.steps.first().getByRole("button").first().click();
  await playground.showTab("State");
  const untouched = await playground.share();

  await playground.typeAfter("pass", "top --> bottom", "pass".length);
  await page.getByRole("button", { name: "Check", exact: true }).click();
  await expect(lesson.getByRole("status")).toHaveText("Passed.");
  const edited = await playground.share();

  await page.goto(untouched);
  await expect(playground.line("top --> bottom")).toHaveCount(0);
  await expect(lesson).toContainText("Your first flow");
  await expect(page.getByRole("tab", { name: "State", selected: true })).toBeVisible();
  await expect(playground.steps.first()).toHaveAttribute("data-selected", "true");

  await page.goto(edited);
  await playground.typeAfter("top --> bottom", " // theirs");
  await page.reload();
  await expect(playground.line("// theirs")).toBeVisible();
  await expect(lesson).toContainText("Your first flow");
});
