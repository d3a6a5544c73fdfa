import { expect, type BrowserContext } from "@playwright/test";
import { choose } from "./support/files.ts";
import { Playground } from "./support/playground.ts";
import { test } from "./support/test.ts";

async function secondTab(context: BrowserContext, first: Playground): Promise<Playground> {
  const second = new Playground(await context.newPage());
  await second.page.goto(first.page.url());
  return second;
}

test("keys typed in two tabs at once are all kept, and each tab undoes only its own", async ({
  visit,
  context,
  page,
}) => {
  const first = await visit();
  const second = await secondTab(context, first);
  const [ours, theirs] = [" // abcdefghijklmnopqrstuvwxyz", " // 01234567890123456789012345"];
  const expectInBoth = async (contract: string, type: string) => {
    for (const tab of [first, second]) {
      await expect(tab.line("contract Token")).toHaveText(`contract Token {${contract}`);
      await expect(tab.line("type Coin")).toHaveText(`type Coin is fungible asset nat${type}`);
    }
  };
  await first.typeAfter("contract Token {", "");
  await second.typeAfter("type Coin", "");
  await Promise.all([
    page.keyboard.type(ours, { delay: 10 }),
    second.page.keyboard.type(theirs, { delay: 10 }),
  ]);
  await expectInBoth(ours, theirs);

  for (let count = 0; count < ours.length + 2; count++)
    await page.keyboard.press("ControlOrMeta+Z");
  await expectInBoth("", theirs);
  for (let count = 0; count < ours.length; count++)
    await page.keyboard.press("ControlOrMeta+Shift+Z");
  await expectInBoth(ours, theirs);

  await second.page.keyboard.type("!");
  await second.page.close();
  await page.reload();
  await expect(first.line(`${theirs}!`)).toBeVisible();
  await expect((await first.showWorkspaces()).getByRole("listitem")).toHaveCount(1);
});

test("a rename in one tab is followed by the other, whose cursor and undo stay", async ({
  open,
  context,
  page,
}) => {
  const first = await open();
  await choose(page, "Add a file", "New Psamathe file");
  const second = await secondTab(context, first);
  await second.typeAfter("contract Jar", " // one");
  await expect(first.line("// one")).toBeVisible();

  await choose(page, "File actions", "Rename");
  await page.getByRole("textbox", { name: "New name" }).fill("lib/pot.flow");
  await page.keyboard.press("Enter");
  await expect(
    second.page.getByRole("tab", { name: "lib/pot.flow", selected: true }),
  ).toBeVisible();
  await second.page.keyboard.type(" two");
  await expect(first.line("contract Jar { // one two")).toBeVisible();
  for (let count = 0; count < 6; count++) await second.page.keyboard.press("ControlOrMeta+Z");
  await expect(first.line("contract Jar")).toHaveText("contract Jar {");
});

test("a tab says so when another deletes its file or its workspace", async ({
  visit,
  context,
  page,
}) => {
  const first = await visit();
  await first.typeAfter("contract Token {", " // mine");
  const second = await secondTab(context, first);
  const notices = second.page.getByRole("log", { name: "Changes to the files" });
  await second.typeAfter("// mine", "");

  await choose(page, "File actions", "Delete token.flow");
  await expect(notices).toContainText("Another tab has deleted token.flow");
  await second.page.keyboard.type("XYZ");
  await expect(second.line("SPDX")).toHaveText("// SPDX-License-Identifier: MIT");
  await notices.getByRole("button", { name: "Undo" }).click();
  await expect(second.line("// mine")).toBeVisible();
  await expect(page.getByRole("tab", { name: "token.flow" })).toBeVisible();

  await (
    await first.showWorkspaces()
  )
    .getByRole("button", { name: "Delete A first token", exact: true })
    .click();
  await expect(notices).toContainText("Another tab has deleted this workspace");
});
