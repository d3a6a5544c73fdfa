import { expect } from "@playwright/test";
import { openFromDisk } from "./support/files.ts";
import { test } from "./support/test.ts";

test("a double click acts once, whatever slides under the pointer", async ({ visit, page }) => {
  const playground = await visit("#example/token");
  await page.getByRole("button", { name: "Remove step 2" }).dblclick({ delay: 60 });
  await expect(playground.steps).toHaveCount(4);

  await openFromDisk(page, {
    "slip.flow": "var count : nat\n1 -> count\n2 -> count\n3 -> count\n",
  });
  await expect(playground.problems).toContainText("3 errors");
  await playground.problems.getByRole("button", { name: /^Fix:/ }).first().dblclick({ delay: 150 });
  await expect(playground.problems).toContainText("2 errors");
  await expect(playground.line("2 -> count")).toBeVisible();

  for (const _ of [1, 2])
    await (
      await playground.showWorkspaces()
    )
      .getByRole("button", { name: "New workspace" })
      .click();
  const list = await playground.showWorkspaces();
  await list.getByRole("button", { name: "Delete Untitled", exact: true }).dblclick({ delay: 60 });
  await expect(list.getByRole("listitem")).toHaveText([/^Untitled 2/, /^A first token/]);
});

test("steps are moved, and a removal by mouse is undone with its selection", async ({
  visit,
  page,
}) => {
  const { steps } = await visit("#example/token");
  const selected = page.locator('.step[data-selected="true"]');
  await steps.nth(3).getByText("token.balanceOf").click();
  await page.getByRole("button", { name: "Move the step up" }).click();
  await steps.nth(2).getByText("token.balanceOf").click();
  await page.keyboard.press("Alt+ArrowUp");
  await expect(steps.nth(1)).toContainText("token.balanceOf(alice) = 100");
  await steps.nth(1).locator(".step-number").dragTo(steps.nth(2));
  await expect(steps.nth(2)).toContainText("token.balanceOf(alice) = 70");

  for (const number of [3, 2]) {
    await page.getByRole("button", { name: `Remove step ${number}` }).click();
    await expect(steps).toHaveCount(4);
    await page.keyboard.press("ControlOrMeta+Z");
    await expect(steps).toHaveCount(5);
    await expect(selected).toContainText(/^3.*balanceOf/);
  }
});
