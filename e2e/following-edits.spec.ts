import { expect, type Page } from "@playwright/test";
import type { Playground } from "./support/playground.ts";
import { saveBeforeLoading } from "./support/saved-work.ts";
import { test } from "./support/test.ts";

const FLOW = "wallets[msg.sender] --[ amount ]-> wallets[to]";

function renamer(page: Page, playground: Playground) {
  return async (line: string, name: string, to: string) => {
    await playground.line(line).getByText(name, { exact: true }).click();
    await page.keyboard.press("F2");
    await page.locator(".rename-input").fill(to);
    await page.keyboard.press("Enter");
  };
}

test("steps follow F2 and its undo, and never pass to the twin", async ({ visit, page }) => {
  const playground = await visit("#example/token");
  const { steps } = playground;
  const rename = renamer(page, playground);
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

test("steps follow F2 on a case, and its undo", async ({ visit, page }) => {
  const program = `enum Door { Open, Shut }
contract House {
  view echo(note : string, door : Door) returns Door := door
}`;
  await saveBeforeLoading(page, { "house.flow": program }, [
    { deploy: "House" },
    { call: "House.echo", args: ["Shut", "Shut"], expect: { returns: "Shut" } },
  ]);
  const playground = await visit();
  const call = playground.steps.nth(1);
  await expect(call).toContainText('House.echo("Shut", Shut)');
  await renamer(page, playground)("enum Door", "Shut", "Locked");
  await expect(call).toContainText('House.echo("Shut", Locked)');
  await page.keyboard.press("ControlOrMeta+Z");
  await expect(call).toContainText('House.echo("Shut", Shut)');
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
