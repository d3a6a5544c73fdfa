import { AxeBuilder } from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { fillIn } from "./support/playground.ts";
import { test } from "./support/test.ts";

test("a finding becomes the list, shows its invariant, and can be expected or undone", async ({
  visit,
  page,
}) => {
  const playground = await visit("#tour/find-a-bug");
  await expect(playground.steps).toHaveCount(6);
  await page.getByRole("button", { name: "Find a bug" }).click();
  const dialog = page.getByRole("dialog", { name: "Find a bug" });
  await expect(dialog.getByRole("status")).toHaveText("The invariant canteen.backed is broken.");
  await expect(dialog.getByRole("listitem")).toHaveText([
    /deploy/,
    /topUp.*1 wei/,
    /give\(alice, 1\)/,
  ]);
  expect((await new AxeBuilder({ page }).include('[role="dialog"]').analyze()).violations).toEqual(
    [],
  );

  await dialog.getByRole("button", { name: "Put in the list" }).click();
  await expect(playground.steps).toHaveCount(3);
  await expect(
    playground.steps.last().getByRole("img", { name: "with a broken invariant" }),
  ).toBeVisible();
  await expect(playground.flows.getByRole("list", { name: "Broken invariants" })).toContainText(
    "line 5",
  );
  await playground.expectConfirmed();
  await expect(playground.steps.last()).not.toContainText("Corrected");

  const editor = await playground.editStep(3);
  await editor.getByRole("button", { name: "Expect the present result" }).click();
  await expect(editor.getByRole("textbox", { name: "breaks" })).toHaveValue("canteen.backed");
  await fillIn(editor, { points: "1.5" });
  await editor.getByRole("button", { name: "Save and replay" }).click();
  await expect(playground.steps.last()).toContainText(
    /1\.5 points.*As expected It was to break canteen\.backed/,
  );

  const undo = page.getByRole("button", { name: "Undo the last change" });
  await undo.click();
  await undo.click();
  await expect(playground.steps).toHaveCount(6);
});

test("a search tells its progress, and after Stop says only what it tried", async ({
  open,
  page,
}) => {
  const playground = await open();
  await playground.expectDeployed();
  await page.getByRole("button", { name: "Find a bug" }).click();
  const dialog = page.getByRole("dialog", { name: "Find a bug" });
  await expect(dialog.getByText(/^[1-9][\d,]* calls tried/)).toBeVisible();
  await dialog.getByRole("button", { name: "Stop" }).click();
  await expect(dialog.getByRole("status")).toContainText(
    /Stopped\.Found nothing in [\d,]+ calls\./,
  );
  await dialog.getByRole("button", { name: "Search again" }).click();
  await expect(dialog.getByRole("progressbar")).toBeVisible();
});

test("in Compare it finds where the twins differ", async ({ visit, page }) => {
  await visit("#example/self-transfer?tab=compare");
  await page.getByRole("button", { name: "Find a difference" }).click();
  const dialog = page.getByRole("dialog", { name: "Find a difference" });
  await expect(dialog.getByRole("status")).toContainText(
    "returns 100, but returns 101 in self-transfer.sol.",
  );
  await dialog.getByRole("button", { name: "Put in the list" }).click();
  await expect(page.getByText("The two sides differ in 1 of 3 steps.")).toBeVisible();
});
