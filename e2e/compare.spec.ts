import { expect, type Locator } from "@playwright/test";
import { test } from "./support/test.ts";

function lineOf(editor: Locator, text: string): Locator {
  return editor.locator(".view-line", { hasText: text });
}

async function expectLevel(left: Locator, right: Locator): Promise<void> {
  await expect(async () => {
    const [a, b] = [
      await left.boundingBox({ timeout: 5000 }),
      await right.boundingBox({ timeout: 5000 }),
    ];
    expect(a?.y).toBeCloseTo(b?.y ?? NaN, 0);
  }).toPass({ timeout: 60_000 });
}

test("twins stand level, run the same steps, and can both be edited", async ({ visit, page }) => {
  const playground = await visit("#example/self-transfer?tab=compare");
  const [left, right] = [
    playground.codeView("Psamathe side"),
    playground.codeView("Solidity side"),
  ];
  const level = () =>
    expectLevel(lineOf(left, "transaction transfer"), lineOf(right, "function transfer"));
  const balance = page.getByRole("row", { name: "balanceOf(alice)" });
  await expect(page.getByText("Flawed on purpose")).toBeVisible();
  await expect(balance).toContainText("Results differ");
  await expect(balance.getByRole("cell")).toHaveText(["100", "200 Expected 100, but got 200."]);
  await expect(page.getByRole("row", { name: "Lines of code" }).getByRole("cell")).toHaveText([
    "3 shorter 10",
    "13",
  ]);
  await expect(page.getByRole("row", { name: "Bytes of deployed code" })).toContainText("smaller");
  await level();

  await lineOf(right, "receiverHas + amount").click();
  await page.keyboard.press("End");
  await page.keyboard.press("Shift+Home");
  await page.keyboard.type("balanceOf[to] += amount;");
  await expect(page.getByText("behave alike in 5 steps")).toBeVisible();

  await lineOf(left, "/// The coins leave").click();
  await page.keyboard.press("End");
  await page.keyboard.type("\n\n\n// mine");
  await level();

  await page.reload();
  await page.getByRole("button", { name: "Present" }).click();
  await expect(page.getByRole("button", { name: "Examples" })).toBeHidden();
  await expect(left.locator(".view-lines")).toHaveCSS("font-size", /^19/);
  await page.getByRole("button", { name: "Stop presenting" }).click();
  await playground.showTab("Run");
  await expect(playground.line("// mine")).toBeVisible();
});

test("the slip that strands ether in Solidity does not compile in Psamathe", async ({
  visit,
  page,
}) => {
  await visit("#example/refund?tab=compare");
  const stranded = page.getByRole("row", { name: "balance of office" }).getByRole("cell");
  await expect(stranded).toHaveText(["0 ether", /^2 ether/]);
  await page.getByRole("button", { name: "Make the same slip" }).click();
  await expect(page.getByRole("row", { name: "Compiling" })).toContainText("would be lost");
  await expect(stranded).toHaveText(["Not run", /^2 ether/]);
  await page.getByRole("button", { name: "Put the line back" }).click();
  await expect(stranded).toHaveText(["0 ether", /^2 ether/]);
});

test("the DAO attack is drawn on both sides, and gains nothing once the bank is mended", async ({
  visit,
  page,
}) => {
  const playground = await visit("#example/bank?tab=compare");
  const attack = page.getByRole("row", { name: "thief.attack()" }).first();
  const right = playground.codeView("Solidity side");
  const file = page.getByRole("combobox", { name: "Solidity file" });
  await expect(attack).toContainText("thief +6 ether");

  await page.getByRole("button", { name: "Flows of step 4" }).click();
  const ours = page.getByRole("region", { name: "What moved in Psamathe" });
  const theirs = page.getByRole("region", { name: "What moved in Solidity" });
  await expect(ours.locator('.diagram-label[data-outcome="failed"]')).toHaveCount(1);
  await expect(theirs.locator(".diagram-label")).toHaveCount(8);
  await expect(theirs.locator('[data-place="bank"]')).toContainText("5 → 0 ether");
  await theirs.getByText("Calls", { exact: true }).click();
  await expect(theirs.getByRole("listitem").filter({ hasText: "bank.withdraw()" })).toHaveCount(6);
  await page.getByRole("button", { name: "Flows of step 4" }).click();

  await file.selectOption("Thief.sol");
  await expect(lineOf(right, "contract Thief")).toBeVisible();
  await expect(page.getByText("differ in 4 of 7 steps")).toBeVisible();

  await file.selectOption("bank.sol");
  await lineOf(right, "balanceOf[msg.sender] = 0").click();
  for (let line = 0; line < 3; line++) await page.keyboard.press("Alt+ArrowUp");
  await expect(page.getByText("behave alike in 7 steps")).toBeVisible();
  await expect(attack.getByRole("cell").last()).toContainText("The attack gains nothing");
});

test("on a narrow screen it opens at the flaw", async ({ visit, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const playground = await visit("#example/bank?tab=compare");
  await expect(lineOf(playground.codeView("Solidity side"), "Flawed: it pays")).toBeInViewport();
});

test("a program of one's own gets a twin", async ({ open, page }) => {
  const playground = await open();
  await playground.showTab("Compare");
  await page.getByRole("button", { name: "Write one" }).click();
  const deployment = page.getByRole("row", { name: "deploy Token" });
  await expect(deployment).toContainText("takes 0 arguments");
  await lineOf(playground.codeView("Solidity side"), "contract Token").click();
  await page.keyboard.type(" constructor(uint) {}");
  await expect(deployment.getByRole("cell").last()).toContainText("cheaper");
});
