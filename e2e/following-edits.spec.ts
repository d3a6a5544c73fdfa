import { expect } from "@playwright/test";
import { test } from "./support/test.ts";

const FLOW = "wallets[msg.sender] --[ amount ]-> wallets[to]";

test("steps follow F2 and its undo, and never pass to the twin", async ({ visit, page }) => {
  const playground = await visit("#example/token");
  const { steps } = playground;
  const rename = async (line: string, name: string, to: string) => {
    await playground.line(line).getByText(name, { exact: true }).click();
    await page.keyboard.press("F2");
    await page.locator(".rename-input").fill(to);
    await page.keyboard.press("Enter");
  };
  await rename("contract Token", "Token", "Money");
  await expect(steps.first()).toContainText("deploy Money(100)");
  await rename("transaction transfer", "transfer", "pay");
  await expect(steps.nth(1)).toContainText("token.pay(bob, 30)");
  await page.keyboard.press("ControlOrMeta+Z");
  await expect(steps.nth(1)).toContainText("token.transfer(bob, 30)");
  await page.keyboard.press("ControlOrMeta+Z");
  await playground.expectDeployed();
  await expect(steps.getByRole("img", { name: "Not run" })).toHaveCount(0);

  await playground.typeAfter("contract Token", "s {", " {".length);
  await playground.expectConfirmed();
  await expect(steps.getByRole("img", { name: "Not run" })).toHaveCount(5);

  await test.step("a new deployment goes before the calls that need it", async () => {
    await playground.call("alice", "Tokens", { supply: "100" });
    await expect(steps.nth(1)).toContainText("deploy Tokens(100) as token");
    await expect(steps.getByRole("img", { name: "Not run" })).toHaveCount(1);
  });
});

test("marks compare with a fixed baseline, and links follow their lines", async ({
  visit,
  page,
}) => {
  const playground = await visit("#example/token");
  const marks = playground.steps.getByText("Changed", { exact: true });
  await playground.typeAfter("transaction transfer", "\nonly when amount <= 10");
  await expect(marks).toHaveCount(3);
  await playground.expectConfirmed();
  await page.keyboard.type("0");
  await expect(marks).toHaveCount(0);

  await page.keyboard.press("Backspace");
  await page.keyboard.type("\nonly when amount > 0");
  await playground.expectConfirmed();
  await expect(marks).toHaveCount(3);
  await expect(playground.steps.nth(3)).toContainText(
    "When you opened the workspace, it returned 70.",
  );
  await page.getByRole("button", { name: "Accept the changes" }).click();
  await expect(marks).toHaveCount(0);

  await playground.typeAfter("only when amount <=", "0");
  await playground.steps.nth(1).getByText("token.transfer").click();
  await expect(playground.flows.getByRole("button", { name: "line 18" })).toBeVisible();
  await playground.typeAfter("contract Token {", " ?\n\n\n");
  await playground.typeAfter("emit Transfer", " ?");
  await playground.flows.getByRole("button", { name: "line 21" }).click();
  await playground.expectOnLine(".cursor", FLOW);
});

test("a typed declaration leaves the body above it", async ({ open, page }) => {
  const playground = await open();
  await playground.typeAfter(
    "emit Transfer",
    "\ntransaction rest():\nvar views := 0\nviews := 1\npass",
  );
  expect(await playground.line("views := 1").textContent()).toMatch(/^\s{4}views/);
  expect(await playground.line("transaction rest").textContent()).toMatch(/^\s{2}transaction/);
  expect(await playground.line("pass").textContent()).toMatch(/^\s{4}pass/);
  await expect(page.getByRole("form", { name: "rest" })).toBeVisible();
});
