import { expect } from "@playwright/test";
import { test } from "./support/test.ts";

test("results outlast errors, and a step that no longer fits stays in the list", async ({
  open,
  page,
}) => {
  const playground = await open();
  const { steps } = playground;
  await playground.call("alice", "totalSupply");
  await expect(steps.nth(1)).toContainText("token.totalSupply() = 100");

  const view = "totalSupply() returns nat := total Coin";
  await playground.typeAfter(view, " +");
  await expect(page.getByText("Out of date: fix the errors")).toBeVisible();
  await expect(steps.nth(1)).toContainText("= 100");
  await expect(playground.form("transfer").getByRole("button", { name: "Send" })).toBeDisabled();

  await playground.typeAfter(view, "supply() returns nat := total Coin", `${view} +`.length);
  await expect(steps.nth(1)).toContainText("This no longer fits the program.");
  await expect(playground.form("supply")).toBeVisible();
});

test("a step can be selected, removed and brought back", async ({ open, page }) => {
  const playground = await open();
  const { steps, flows } = playground;
  await playground.call("alice", "transfer", { to: "bob", amount: "30" });
  await playground.call("bob", "transfer", { to: "carol", amount: "10" });
  await expect(flows).toContainText("30 → 20");

  await steps.nth(1).getByText("token.transfer(bob, 30)").click();
  await expect(flows).toContainText("100 → 70");
  await page.getByRole("button", { name: "Remove step 2" }).click();
  await expect(steps.nth(1)).toContainText("source only has 0 Coin");
  await page.getByRole("button", { name: "Undo the last change" }).click();
  await expect(steps.getByRole("img", { name: "Succeeded" })).toHaveCount(3);
});

test("a wrong argument is explained at its field, and nothing is sent", async ({ open }) => {
  const playground = await open();
  await playground.call("alice", "transfer", { to: "bob", amount: "1,5" });
  const amount = playground.form("transfer").getByRole("textbox", { name: "amount" });
  await expect(amount).toBeFocused();
  await expect(amount).toHaveAccessibleDescription(/1,5/);
  await expect(playground.steps).toHaveCount(1);

  await amount.fill("1e18");
  await amount.press("Enter");
  await expect(playground.steps.nth(1)).toContainText("Cannot flow 1000000000000000000 Coin");
});

test("a program of one's own can be deployed and paid", async ({ open, page }) => {
  const playground = await open();
  await playground.replaceProgram(
    "contract Jar { coins : ether; transaction tip(): msg.value --> coins }",
  );
  await playground.call("alice", "Jar");
  await playground.call("dave", "tip", { "msg.value": "1.5 ether" });
  await expect(playground.flows.getByRole("group", { name: "To coins" })).toContainText(
    "1.5 ether",
  );
  await expect(page.getByRole("radio", { name: "dave" })).toContainText("98.5 ether");
});

test("a script written over the token shows its own flows", async ({ open, page }) => {
  const playground = await open();
  await playground.replaceProgram(
    "type Coin is fungible consumable asset nat; new Coin --[ 5 ]-> consume",
  );
  await expect(playground.flows.getByText("5 Coin", { exact: true })).toBeVisible();
  await expect(playground.steps).toContainText(["This no longer fits the program."]);
  await page.getByRole("button", { name: "Clear the list" }).click();
  await expect(playground.steps).toHaveCount(0);
});
