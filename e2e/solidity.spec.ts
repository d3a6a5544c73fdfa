import { expect } from "@playwright/test";
import { choose, openFromDisk } from "./support/files.ts";
import { test } from "./support/test.ts";

const FLOW = "wallets[msg.sender] --[ amount ]-> wallets[to]";
const LIT = ".view-overlays .line-linked";

test("the Solidity is linked to the program, and tells its ABI and size", async ({
  open,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.setViewportSize({ width: 1440, height: 600 });
  const playground = await open();
  const { editor, solidity } = playground;
  const emitLine = solidity.locator(".view-line", { hasText: /^\s*emit\sTransfer/ });
  await playground.showTab("Solidity");

  await test.step("the cursor on a flow reveals its code, and keeps the focus", async () => {
    await playground.typeAfter(FLOW, " // typed");
    await expect(solidity.locator(LIT).first()).toBeInViewport();
    await expect(solidity.locator(".view-line", { hasText: FLOW })).toBeInViewport();
    await playground.expectOnLine(LIT, `${FLOW} // typed`);
    await expect(editor.getByRole("textbox")).toBeFocused();
  });

  await test.step("the cursor in the Solidity lights its source", async () => {
    await emitLine.click();
    await playground.expectOnLine(LIT, "emit Transfer");
    await expect(solidity.getByRole("textbox")).toBeFocused();
  });

  await test.step("the ABI and the size are a click away", async () => {
    await page.getByRole("button", { name: "ABI and size" }).click();
    await expect(page.getByRole("dialog")).toContainText(
      /\d{3} bytes once deployed, of the 24,576/,
    );
    await page.getByRole("button", { name: "Copy ABI" }).click();
    await expect(page.getByRole("button", { name: "Copied" })).toBeVisible();
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    expect(JSON.parse(copied)).toContainEqual(expect.objectContaining({ name: "transfer" }));
    await page.keyboard.press("Escape");
  });

  await test.step("a Solidity file shows its own contracts", async () => {
    await choose(page, "Add a file", "New Solidity file");
    await expect(page.getByRole("textbox", { name: "ABI of Counter" })).toHaveValue(/"add"/);
  });

  await test.step("a file that has never checked leads to its error", async () => {
    await openFromDisk(page, { "slip.flow": "contract {" });
    await expect(page.getByText("once slip.flow has no errors")).toBeVisible();
    await page.getByRole("button", { name: "Go to the first error" }).click();
    await expect(editor.getByRole("textbox")).toBeFocused();
  });

  await test.step("Solidity that is out of date says so, and links nothing", async () => {
    await playground.showTab("token.flow");
    await playground.typeAfter(FLOW, "\n?");
    await expect(page.getByText("From an earlier token.flow")).toBeVisible();
    await expect(page.locator(LIT)).toHaveCount(0);
  });
});
