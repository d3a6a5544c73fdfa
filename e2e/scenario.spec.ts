import { expect } from "@playwright/test";
import { fillIn } from "./support/playground.ts";
import { saveBeforeLoading, TOKEN } from "./support/saved-work.ts";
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

  const editor = await playground.editStep(2);
  await expect(editor).toContainText("has no function totalSupply");
  await editor.getByRole("button", { name: "Save" }).click();
  await expect(editor.getByRole("alert")).toHaveText("Choose a routine first.");
  await editor.getByRole("combobox", { name: "routine" }).selectOption("token.supply");
  await editor.getByRole("button", { name: "Save" }).click();
  await expect(steps.nth(1)).toContainText("token.supply() = 100");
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

test("a program of one's own can be deployed and paid", async ({ open, page }) => {
  const playground = await open();
  await playground.replaceProgram(
    "contract Jar { coins : ether; transaction tip(): msg.value --> coins }",
  );
  await playground.call("alice", "Jar");
  await playground.call("dave", "tip", { "msg.value": "1.5 ether" });
  await expect(playground.place("coins")).toContainText("1.5 ether");
  await expect(page.getByRole("radio", { name: "dave" })).toContainText("98.5 ether");
});

test("a script written over the token shows its own flows", async ({ open, page }) => {
  const playground = await open();
  await playground.replaceProgram(
    "type Coin is fungible consumable asset nat; new Coin --[ 5 ]-> consume",
  );
  await expect(playground.arrows).toHaveText("5 Coin");
  await expect(playground.steps).toContainText(["This no longer fits the program."]);
  await page.getByRole("button", { name: "Clear the list" }).click();
  await expect(playground.steps).toHaveCount(0);
});

test("steps are edited, judged by what they expect, and marked when an edit changes them", async ({
  open,
  page,
}) => {
  await saveBeforeLoading(page, { "token.flow": TOKEN }, [
    { deploy: "Token", as: "token", args: ["100"] },
    { call: "token.transfer", args: ["bob", "30"] },
    { call: "token.balanceOf", args: ["bob"], expect: { returns: "30" } },
    { wait: 3600 },
  ]);
  const playground = await open();
  const { steps } = playground;
  const list = page.getByRole("region", { name: "Transactions" });
  await expect(steps.nth(2)).toContainText("As expected It was to return 30.");

  await test.step("an edit of the program never leaves old code running", async () => {
    await playground.typeAfter("emit Transfer(", "\nnew Coin --[ 1 ]-> wallets[to]");
    await expect(steps.nth(2)).toContainText("Expected 30, but got 31.");
    await expect(steps.nth(2)).toContainText("When you opened the workspace, it returned 30.");
    await expect(steps.nth(1)).toContainText("it had 1 flow, not 2.");
    await expect(steps.first()).not.toContainText("Changed");
    await expect(list.getByRole("status")).toContainText("2 steps changed");
  });

  await test.step("a step's arguments and sender", async () => {
    const editor = await playground.editStep(2);
    await expect(editor.getByRole("textbox", { name: "to", exact: true })).toHaveValue("bob");
    const takeResult = editor.getByRole("button", { name: "Expect the present result" });
    await expect(takeResult).toBeEnabled();
    await fillIn(editor, { amount: "29" });
    await expect(takeResult).toBeDisabled();
    await page.keyboard.press("Enter");
    await expect(steps.nth(2)).toContainText("As expected");
    await expect(steps.nth(1).getByRole("button").first()).toBeFocused();
    await page.keyboard.press("F2");
    await editor.getByRole("combobox", { name: "sender" }).selectOption("erin");
    await editor.getByRole("button", { name: "Save" }).click();
    await expect(list.getByRole("status")).toContainText("Step 2: token.transfer(bob, 29) failed.");
  });

  await test.step("time", async () => {
    const editor = await playground.editStep(4);
    await fillIn(editor, { for: "1.5" });
    await page.keyboard.press("Enter");
    await expect(steps.nth(3)).toContainText("wait 90 minutes");
    const clock = playground.form("Advance time");
    await clock.getByRole("combobox").selectOption("day");
    await clock.getByRole("button", { name: "Wait" }).click();
    await expect(clock).toContainText("2 Jan 2025, 01:30:02 UTC");
  });

  await test.step("the keyboard selects, removes and undoes", async () => {
    await steps.first().getByRole("button").first().click();
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Delete");
    await expect(steps).toHaveCount(4);
    await expect(steps.nth(1).getByRole("button", { name: /balanceOf/ })).toBeFocused();
    await page.keyboard.press("ControlOrMeta+z");
    await expect(steps).toHaveCount(5);
  });

  await test.step("a reset can be undone", async () => {
    await list.getByRole("button", { name: "Reset the chain" }).click();
    await expect(playground.form("transfer")).toBeHidden();
    await list.getByRole("button", { name: "Undo" }).click();
    await playground.expectDeployed();
  });
});

test("a step cannot take a later step's name", async ({ open, page }) => {
  await saveBeforeLoading(page, { "token.flow": TOKEN }, [
    { deploy: "Token", as: "token", args: ["100"] },
    { attach: "Token", at: "token", as: "alias" },
    { deploy: "Token", as: "later", args: ["5"] },
  ]);
  const playground = await open();
  await playground.expectConfirmed();
  for (const [number, own] of [
    [1, "token"],
    [2, "alias"],
  ] as const) {
    const editor = await playground.editStep(number);
    await fillIn(editor, { as: "later" });
    await page.keyboard.press("Enter");
    await expect(editor).toContainText("The name later is already taken.");
    await fillIn(editor, { as: own });
    await page.keyboard.press("Enter");
    await expect(editor).toBeHidden();
    await playground.expectConfirmed();
  }
});

test("a step that errors keep from running is not said to be running", async ({ open, page }) => {
  const text = "pragma solidity ^0.8.0; contract Odd { uint256 count = true; }";
  await saveBeforeLoading(page, { "token.flow": TOKEN, "odd.sol": text }, [
    { deploy: "Token", as: "token", args: ["100"] },
    { deploy: "Odd" },
  ]);
  const playground = await open();
  await expect(page.getByText("fix the errors")).toBeVisible();
  await playground.steps.nth(1).getByRole("button").first().click();
  await expect(playground.flows).toHaveText("This step has not run.");
});

test("a script and several contracts stand side by side", async ({ open, page }) => {
  const script = "type Gem is fungible consumable asset nat; new Gem --[ 5 ]-> consume";
  await saveBeforeLoading(page, { "token.flow": TOKEN, "gems.flow": script }, []);
  const playground = await open();
  const { steps, flows } = playground;
  await playground.call("alice", "Token", { supply: "100" });
  await playground.call("bob", "Token", { supply: "7" });
  const picker = page.getByRole("combobox", { name: "Contract to call" });
  await expect(picker).toHaveValue("token2");
  await playground.call("alice", "totalSupply");
  await picker.selectOption("token");
  await playground.call("alice", "totalSupply");
  await expect(steps).toContainText(["as token", "as token2", "= 7", "= 100"]);

  await page.getByRole("button", { name: /The script 1 flow/ }).click();
  await expect(flows).toContainText("5 Gem");
  await page.keyboard.press("ArrowDown");
  await expect(flows).toContainText("100 Coin");
});

test("a list of 5,000 steps can be walked, and takes no more", async ({ open, page }) => {
  const waits = Array.from({ length: 4999 }, () => ({ wait: 1 }));
  await saveBeforeLoading(page, { "token.flow": TOKEN }, [
    { deploy: "Token", as: "token", args: ["100"] },
    ...waits,
  ]);
  const playground = await open();
  await playground.call("alice", "totalSupply");
  await expect(playground.form("totalSupply").getByRole("alert")).toHaveText(
    "The list holds at most 5,000 steps. Remove some first.",
  );
  await playground.steps.last().getByRole("button").first().press("Delete");
  await page.keyboard.press("Home");
  await expect(playground.steps.first().getByRole("button", { name: /deploy/ })).toBeFocused();
  await page.getByRole("combobox", { name: "Steps shown" }).selectOption("2,401–2,600");
  await expect(playground.steps.first()).toContainText("2401");
  await playground.call("alice", "totalSupply");
  await expect(playground.steps.last()).toContainText(/^5000.*= 100/);
  await expect(playground.steps.last()).toBeInViewport();
});
