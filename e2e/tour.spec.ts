import { expect } from "@playwright/test";
import { readdirSync } from "node:fs";
import { test } from "./support/test.ts";

const LESSON_COUNT = readdirSync("lessons").filter((name) => name.endsWith(".md")).length;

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
    await expect(lesson).toContainText(`Lesson 2 of ${LESSON_COUNT} · 1 passed`);
    await expect(playground.line("// mine")).toBeVisible();
    await press("Leave the tour");
    await expect(lesson).toHaveCount(0);
    await expect(page.getByRole("button", { name: "Take the tour" })).toHaveCount(0);
    await press("Tour");
    await expect(page).toHaveURL(/#tour\/amounts$/);
    await press("Previous lesson");
    await expect(playground.line("top --> bottom")).toBeVisible();
  });

  await test.step("a lesson brings its helper contract along", async () => {
    await press("All lessons");
    await page.getByRole("menuitem", { name: "Paying other contracts" }).click();
    await expect(page.getByRole("tab", { name: "bank.flow" })).toBeVisible();
    await lesson.getByText("Solution", { exact: true }).click();
    await press("Put it in the editor");
    await press("Check");
    await expect(lesson.getByRole("status")).toHaveText("Passed.");
  });
});

test("each lesson's task is in view on a laptop, and the menu serves a phone", async ({
  visit,
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await visit("#tour/first-flow");
  const lesson = page.getByRole("region", { name: "Lesson" });
  const task = lesson.getByRole("region", { name: "Your turn" });
  const check = lesson.getByRole("button", { name: "Check", exact: true });

  for (let number = 1; number <= LESSON_COUNT; number++) {
    if (number > 1) await lesson.getByRole("button", { name: "Next lesson" }).click();
    await expect(lesson).toContainText(`Lesson ${number} of ${LESSON_COUNT}`);
    await expect(task).toBeInViewport({ ratio: 1 });
    await expect(check).toBeInViewport({ ratio: 1 });
    await expect(lesson.getByRole("heading", { level: 2 })).toBeInViewport({ ratio: 1 });
  }

  await page.setViewportSize({ width: 360, height: 640 });
  await page.getByRole("tab", { name: "Lesson" }).click();
  await lesson.getByRole("button", { name: "All lessons" }).click();
  const last = page.getByRole("menuitem").last();
  await expect(last).toBeFocused();
  await expect(last).toBeInViewport();
  await page
    .getByRole("group", { name: "Collections" })
    .getByRole("menuitem", { name: "Filters" })
    .click();
  await expect(lesson).toContainText("Collections Lesson");
  await expect(check).toBeInViewport({ ratio: 1 });
  await lesson.getByText("Hint", { exact: true }).click();
  await expect(lesson.getByText("The filter starts with")).toBeInViewport();
});
