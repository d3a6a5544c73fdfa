import { expect, type Page } from "@playwright/test";
import { choose, downloadOf, downloadWork, openFromDisk } from "./support/files.ts";
import { test } from "./support/test.ts";

// Frozen, keys included: browsers hold these. Every later release must open them.
const VERSION_1 = {
  "psamathe.workspace.default":
    '{"version":1,"files":[{"name":"counter.flow","text":"contract Counter {\\n  count : nat\\n' +
    '  transaction add(n : nat): n --> count\\n}\\n"}],"openFile":"counter.flow","scenario":' +
    '{"version":1,"steps":[{"deploy":"Counter","as":"counter","from":"alice","args":[]},' +
    '{"call":"counter.add","from":"bob","args":["7"]}]}}',
  "psamathe.preferences":
    '{"version":1,"theme":"dark","splits":{"page":{"program":40,"results":60}}}',
};

async function storeBeforeLoading(page: Page, items: Record<string, string>): Promise<void> {
  await page.addInitScript((stored) => Object.assign(localStorage, stored), items);
}

test("edits, transactions and preferences outlast a reload", async ({ open, page }) => {
  const playground = await open();
  await playground.call("alice", "transfer", { to: "bob", amount: "30" });
  await playground.typeAfter("contract Token {", " // mine");
  await page.getByRole("button", { name: "Switch to the dark theme" }).click();
  const separator = page.getByRole("separator", { name: "Resize the results" });
  await separator.press("ArrowLeft");
  await expect(separator).toHaveAttribute("aria-valuenow", "47");

  await page.reload();
  await expect(playground.line("// mine")).toBeVisible();
  await expect(playground.flows).toContainText("100 → 70");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await expect(separator).toHaveAttribute("aria-valuenow", "47");
});

test("what version 1 stored is opened", async ({ open, page }) => {
  await storeBeforeLoading(page, VERSION_1);
  const playground = await open();
  await expect(page.getByRole("tab", { name: "counter.flow" })).toBeVisible();
  await expect(playground.place("count")).toContainText("0 → 7");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await expect(page.getByRole("separator", { name: "Resize the results" })).toHaveAttribute(
    "aria-valuenow",
    "40",
  );
});

test("work saved by a later release is not overwritten", async ({ open, page }) => {
  const key = "psamathe.workspace.default";
  await storeBeforeLoading(page, { [key]: '{"version":99}' });
  const playground = await open();
  await playground.typeAfter("contract Token {", " // mine");
  await expect(page.getByText("comes from a newer playground")).toBeVisible();
  await page.reload();
  await expect(playground.line("// mine")).toBeVisible();
  await expect(await playground.showWorkspaces()).toContainText("Cannot be opened");
  expect(await page.evaluate((name) => localStorage.getItem(name), key)).toBe('{"version":99}');
});

test("blocked storage is announced, and the work can be downloaded", async ({ open, page }) => {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "indexedDB"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Blocked", "SecurityError");
        },
      });
    }
  });
  await open();
  await expect(page.getByText("Your work is not being saved")).toBeVisible();
  expect((await downloadWork(page))["token.flow"]).toContain("contract Token");
});

test("full storage is announced, and the work stays within reach", async ({ open, page }) => {
  const playground = await open();
  await expect(playground.problems).toContainText("No problems");
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  const remark = ` // ${"mine ".repeat(8)}`;
  await playground.typeAfter("contract Token {", remark);
  await expect(page.getByText("Your work is not being saved")).toBeVisible();
  await choose(page, "Examples", "Voting");
  await expect(playground.line("contract Ballot")).toBeVisible();
  await (await playground.showWorkspaces()).getByRole("button", { name: /^token/ }).click();
  expect((await downloadWork(page))["token.flow"]).toContain(remark);
});

test("workspaces are listed, switched, renamed, deleted, exported and imported", async ({
  open,
  page,
}) => {
  const playground = await open();
  await playground.call("alice", "transfer", { to: "bob", amount: "30" });
  await playground.typeAfter("contract Token {", " // mine");

  await test.step("an example overwrites nothing, and no undo leads back from it", async () => {
    await choose(page, "Examples", "A first token");
    await expect(playground.steps).toHaveCount(5);
    await playground.typeAfter("contract Token {", " // other");
    for (let count = 0; count < 4; count++) await page.keyboard.press("ControlOrMeta+Z");
    await expect(playground.line("// mine")).toHaveCount(0);
    await page.goBack();
    await expect(playground.line("// mine")).toBeVisible();
    await expect(playground.flows).toContainText("100 → 70");
  });

  await test.step("the list renames, deletes and undoes", async () => {
    const list = await playground.showWorkspaces();
    await list.getByRole("button", { name: "Rename token" }).click();
    await page.getByRole("textbox", { name: "New name" }).fill("Lab 1");
    await page.keyboard.press("Enter");
    await list.getByRole("button", { name: "Delete A first token" }).click();
    await expect(list.getByRole("listitem")).toHaveText([/^Lab 1/]);
    await list.getByRole("button", { name: "Undo" }).click();
    await expect(list.getByRole("listitem")).toHaveText([/^A first token/, /^Lab 1/]);
    await page.keyboard.press("Escape");
  });

  const exported = (item: string) => downloadOf(page, () => choose(page, "Export", item));
  expect((await exported("Solidity")).text).toContain("function transfer(");
  expect(JSON.parse((await exported("ABI and bytecode")).text)).toMatchObject({
    abi: expect.arrayContaining([expect.objectContaining({ name: "transfer" })]),
    bytecode: expect.stringMatching(/^0x[\da-f]{100,}$/),
  });
  const zip = await exported("zip");
  await (await playground.showWorkspaces()).getByRole("button", { name: "New workspace" }).click();
  await expect(playground.line("contract Jar")).toBeVisible();
  await openFromDisk(page, { [zip.name]: zip.bytes });
  await expect(page.getByText("Opened Lab 1.zip as a new workspace.")).toBeVisible();
  await expect(playground.line("// mine")).toBeVisible();
  await expect(playground.flows).toContainText("100 → 70");
  await expect((await playground.showWorkspaces()).getByRole("listitem")).toHaveCount(4);
});

test("deleted work waits in a bin that outlasts a reload", async ({ open, page }) => {
  const playground = await open();
  await playground.typeAfter("contract Token {", " // mine");
  await choose(page, "Add a file", "New Solidity file");
  await expect(playground.editor.getByRole("textbox")).toBeFocused();
  await page.keyboard.type("// typed at once\n");
  await choose(page, "File actions", "Delete Counter.sol");

  await test.step("undoing the deletion of the open workspace puts it back on screen", async () => {
    const list = await playground.showWorkspaces();
    await list.getByRole("button", { name: "Delete token", exact: true }).click();
    await expect(page.locator(".view-line", { hasText: "// mine" })).toHaveCount(0);
    await list.getByRole("button", { name: "Undo" }).click();
    await page.keyboard.press("Escape");
    await expect(playground.line("// mine")).toBeVisible();
  });

  await (
    await playground.showWorkspaces()
  )
    .getByRole("button", { name: "Delete token", exact: true })
    .click();
  await page.reload();
  const list = await playground.showWorkspaces();
  await list.getByText("Bin (2)").click();
  await list.getByRole("button", { name: "Restore token" }).click();
  await list.getByRole("button", { name: "Restore Counter.sol" }).click();
  await expect(list).toContainText("Restored Counter.sol to token.");
  await page.keyboard.press("Escape");
  await expect(playground.line("// typed at once")).toBeVisible();
});

test("after a crash the work can be downloaded, and the page brought back", async ({
  open,
  page,
}) => {
  const playground = await open();
  await playground.typeAfter("contract Token {", " // mine");
  await page.evaluate(() => {
    const tabs = document.querySelector(".file-tabs")!;
    Object.defineProperty(tabs, "children", {
      get() {
        throw new Error("The browser broke.");
      },
    });
  });
  await choose(page, "Add a file", "New Psamathe file");
  await expect(page.getByRole("alert").filter({ hasText: "crashed" })).toContainText(
    "The browser broke.",
  );
  expect((await downloadWork(page))["token.flow"]).toContain("contract Token { // mine");

  await page.getByRole("button", { name: "Try again" }).click();
  await expect(playground.line("contract Jar")).toBeVisible();
});
