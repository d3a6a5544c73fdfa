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
    "4 shorter 9",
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
