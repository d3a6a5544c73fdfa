import { expect } from "@playwright/test";
import { choose } from "./support/files.ts";
import { test } from "./support/test.ts";

test("the menu has topics, works by keyboard, and fetches the texts only then", async ({
  visit,
  page,
  requests,
}) => {
  const playground = await visit();
  await playground.expectDeployed();
  await page.getByRole("button", { name: "Examples" }).press("Enter");
  const topic = (name: string) => page.getByRole("menu").getByRole("group", { name, exact: true });
  await expect(topic("Tokens").getByRole("menuitem").first()).toBeFocused();
  await page.keyboard.type("Token v");
  await expect(topic("Between contracts").getByRole("menuitem").first()).toBeFocused();
  await page.keyboard.press("ArrowUp");
  await expect(topic("Ether").getByRole("menuitem").last()).toBeFocused();
  await page.keyboard.press("ArrowDown");
  await expect(topic("Between contracts").getByRole("menuitem").first()).toBeFocused();

  const fetches = () => requests.filter((url) => url.includes("example-texts"));
  expect(fetches()).toEqual([]);
  await page.keyboard.press("Enter");
  await expect(playground.line("contract Vendor")).toBeVisible();
  expect(fetches()).toHaveLength(1);
  expect(await playground.share()).toMatch(/#example\/vendor$/);
});

test("an example that cannot be fetched says so, and the work stays", async ({ visit, page }) => {
  await page.route("**/example-texts-*", (route) => route.abort());
  const playground = await visit();
  await choose(page, "Examples", "Staking pool");
  await expect(page.getByText("The example could not be loaded")).toBeVisible();
  await expect(playground.line("contract Token")).toBeVisible();
  expect(await playground.share()).toContain("#share/1/");
});
