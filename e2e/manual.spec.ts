import { expect } from "@playwright/test";
import { test } from "./support/test.ts";

test("the reference is searched and browsed, by keyboard and on a phone", async ({
  visit,
  page,
}) => {
  await visit("#reference/language/stages");
  const manual = page.getByRole("dialog", { name: "Reference" });
  const box = manual.getByRole("searchbox");
  const contents = manual.getByRole("navigation", { name: "Sections" });
  const results = manual.getByRole("navigation", { name: "Search results" });
  const present = contents.locator('[aria-current="true"]');
  const heading = (name: string) => manual.getByRole("heading", { name, exact: true });

  await test.step("the contents have all headings, and follow the reader", async () => {
    await expect(present).toHaveText("Stages");
    await expect(contents.getByRole("button")).toHaveText(
      await manual.getByRole("tabpanel").getByRole("heading").allTextContents(),
    );
    await heading("Ether").evaluate((element) => element.scrollIntoView());
    await expect(present).toHaveText("Ether");
    await expect(present).toBeInViewport();
    await box.press("Tab");
    await page.keyboard.press("End");
    await page.keyboard.press("Enter");
    await expect(present).toHaveText("To run on the EVM");
    await expect(heading("To run on the EVM")).toBeInViewport();
  });

  await test.step("a symbol is found, and so is a word of another page", async () => {
    await box.fill(":=");
    await expect(results.locator("mark").first()).toHaveText(":=");
    await box.press("Enter");
    await expect(heading("Statements")).toBeInViewport();
    await box.fill("use-after-move");
    await box.press("ArrowDown");
    await page.keyboard.press("Enter");
    await expect(heading("use-after-move")).toBeInViewport();
    await expect(manual.getByRole("tabpanel", { name: "Errors" })).toBeFocused();
    await box.fill("zzzz");
    await expect(manual.getByRole("status")).toContainText("Nothing found");
  });

  await test.step("on a phone each list covers the page until a choice is made", async () => {
    await page.setViewportSize({ width: 360, height: 640 });
    await box.fill("only when");
    await results.getByRole("button").first().click();
    await expect(results).toBeHidden();
    await expect(heading("Statements")).toBeInViewport();
    await manual.getByRole("button", { name: "Contents" }).click();
    await expect(present).toBeFocused();
    await contents.getByRole("button", { name: "Loops" }).click();
    await expect(contents).toBeHidden();
    await expect(heading("Loops")).toBeInViewport();
  });
});

test("an old address finds its section, and links lead on to every page", async ({
  visit,
  page,
}) => {
  await visit("#reference/exercises/grading");
  const manual = page.getByRole("dialog", { name: "Reference" });
  const heading = (name: string) => manual.getByRole("heading", { name, exact: true });
  await expect(manual.getByRole("tabpanel", { name: "Teaching" })).toBeVisible();
  await expect(heading("Grading")).toBeInViewport();

  await manual.getByRole("link", { name: "too large" }).click();
  await expect(manual.getByRole("tab", { selected: true })).toHaveText("Exercise files");
  await expect(heading("Limits")).toBeInViewport();

  await manual.getByRole("tab", { name: "All pages" }).click();
  await expect(manual).toContainText("Architecture (docs/architecture.md in the repository)");
  await manual.getByRole("link", { name: "Scilla" }).click();
  await expect(heading("Scilla")).toBeInViewport();
});
