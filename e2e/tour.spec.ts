import { expect } from "@playwright/test";
import { test } from "./support/test.ts";

test("a first visit shows flows, and leads through the tour", async ({ visit, page }) => {
  const playground = await visit();
  const lesson = page.getByRole("region", { name: "Lesson" });
  const press = (name: string) => page.getByRole("button", { name, exact: true }).click();
  await expect(playground.flows).toContainText("100 → 70");
  await press("Take the tour");
  await expect(page).toHaveURL(/#tour\/first-flow$/);

  expect(await playground.share()).toBe(page.url());

  await test.step("the check runs the lesson's steps, whatever is in the list", async () => {
    await press("Reset the chain: remove every step");
    await press("Check");
    await expect(lesson.getByRole("status")).toContainText("Expected 60, but got 0.");
    await playground.typeAfter("pass", "top --> bottom", "pass".length);
    await press("Check");
    await expect(lesson.getByRole("status")).toHaveText("Passed.");
    await press("Continue");
    await expect(page).toHaveURL(/#tour\/amounts$/);
  });

  await test.step("the solution can be put in, and taken out again", async () => {
    await playground.typeAfter("contract Well", " // mine");
    await lesson.getByText("Solution", { exact: true }).click();
    await press("Put it in the editor");
    await expect(playground.line("--[ litres ]->")).toBeVisible();
    await expect(await playground.showWorkspaces()).toContainText("Taking a part, my attempt");
    await page.keyboard.press("Escape");
    await press("Undo");
    await expect(playground.line("// mine")).toBeVisible();
  });

  await test.step("the reference opens at a section", async () => {
    await lesson.getByRole("link", { name: "selectors" }).click();
    await expect(page.getByRole("heading", { name: "Selectors" })).toBeInViewport();
    await page.getByRole("link", { name: "the list of errors" }).click();
    await expect(page.getByRole("heading", { name: "Errors and warnings" })).toBeInViewport();
    await page.keyboard.press("Escape");
  });

  await test.step("progress and work outlast a reload, and the tour resumes", async () => {
    await page.reload();
    await expect(lesson).toContainText("Lesson 2 of 15 · 1 passed");
    await expect(playground.line("// mine")).toBeVisible();
    await press("Leave the tour");
    await expect(lesson).toHaveCount(0);
    await expect(page.getByRole("button", { name: "Take the tour" })).toHaveCount(0);
    await press("Tour");
    await expect(page).toHaveURL(/#tour\/amounts$/);
    await press("Previous lesson");
    await expect(playground.line("top --> bottom")).toBeVisible();
  });
});
