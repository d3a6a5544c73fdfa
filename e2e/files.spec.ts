import { expect } from "@playwright/test";
import { strToU8, zipSync } from "fflate";
import { choose, downloadOf, openFromDisk } from "./support/files.ts";
import { test } from "./support/test.ts";

const SCENARIO = '{"version":1,"steps":[{"deploy":"jar.flow:Jar"},{"wait":5}]}';
const HEAD = "// SPDX-License-Identifier: MIT\npragma solidity ^0.8.0;\n";
const WRONG_ARROW = "var count : nat\n1 -> count\n";

test("files are made, opened, renamed, downloaded and deleted", async ({ open, page }) => {
  const playground = await open();
  const tabs = page.getByRole("tablist", { name: "Files" }).getByRole("tab");
  const notices = page.getByRole("log", { name: "Changes to the files" });

  await test.step("a new file, and several from disk", async () => {
    await choose(page, "Add a file", "New Psamathe file");
    await expect(playground.line("contract Jar")).toBeVisible();
    await openFromDisk(page, {
      "token.flow": Buffer.from("\ufeff// café\r\ncontract Other {}\r\n", "utf16le"),
      "photo.sol": Buffer.from([0, 0, 1, 2, 0, 0, 3]),
      "jar.scenario.json": SCENARIO,
    });
    await expect(tabs).toHaveText(["token.flow", "jar.flow", "token2.flow"]);
    await expect(playground.line("// café")).toBeVisible();
    await expect(notices).toContainText("photo.sol is a binary file, not text.");
    await expect(playground.steps.first()).toContainText("Jar");
  });

  await test.step("a rename refuses a taken name, and takes the steps along", async () => {
    await playground.showTab("jar.flow");
    await choose(page, "File actions", "Rename");
    const name = page.getByRole("textbox", { name: "New name" });
    await name.fill("Token.flow");
    await name.press("Enter");
    await expect(name).toHaveAccessibleDescription(/already a file called token.flow/);
    await name.fill("pot.flow");
    await name.press("Enter");
    const saved = await downloadOf(page, () =>
      choose(page, "File actions", "Download the scenario"),
    );
    expect(saved.name).toBe("token.scenario.json");
    expect(saved.text).toContain('"pot.flow:Jar"');
    await expect(playground.steps.first().getByRole("img", { name: "Succeeded" })).toBeVisible();
  });

  await test.step("the scenario and a deletion are undone", async () => {
    await notices.getByRole("button", { name: "Undo" }).click();
    await playground.expectDeployed();
    await playground.typeAfter("contract Jar", " // mine");
    await choose(page, "File actions", "Delete pot.flow");
    await expect(tabs).toHaveText(["token.flow", "token2.flow"]);
    await notices.getByRole("button", { name: "Undo" }).click();
    await expect(tabs).toHaveText(["token.flow", "pot.flow", "token2.flow"]);
    const saved = await downloadOf(page, () => choose(page, "File actions", "Download pot.flow"));
    expect(saved.text).toContain("contract Jar { // mine");
  });

  await test.step("a file that is dropped on the editor is opened", async () => {
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(["contract Dropped {}"], "dropped.flow"));
      return transfer;
    });
    await playground.line("// mine").dispatchEvent("dragover", { dataTransfer });
    await expect(page.getByText("files to open them")).toBeVisible();
    await playground.line("// mine").dispatchEvent("drop", { dataTransfer });
    await expect(playground.line("contract Dropped")).toBeVisible();
    await expect(page.getByText("files to open them")).toBeHidden();
  });
});

test("the problems of every file are listed, explained and fixed", async ({ open, page }) => {
  const playground = await open();
  const { problems, editor } = playground;
  await openFromDisk(page, { "slip.flow": WRONG_ARROW });
  await expect(page.getByRole("tab", { name: "slip.flow" })).toHaveAccessibleDescription("1 error");

  await test.step("solc's error is marked despite the other file's, and stays while typing", async () => {
    await choose(page, "Add a file", "New Solidity file");
    await playground.typeAfter("count += amount", "s;", 1);
    const problem = problems.getByRole("listitem").filter({ hasText: "Did you mean" });
    await expect(problem).toContainText("Counter.sol:8");
    await playground.expectOnLine(".squiggly-error", "count += amounts");
    const first = await problem.elementHandle();
    await playground.typeAfter("pragma", "\n// more");
    await expect(problem).toContainText("Counter.sol:9");
    expect(await first?.evaluate((element) => element.isConnected)).toBe(true);
    await expect(page.getByText("The files have 2 errors.")).toHaveAttribute("aria-live", "polite");
  });

  await test.step("a code opens its part of the manual", async () => {
    const explain = problems.getByRole("button", { name: "Explain syntax" });
    await explain.click();
    const dialog = page.getByRole("dialog", { name: "syntax" });
    await expect(dialog).toContainText("The text does not follow the grammar.");
    await expect(dialog.locator(".syntax-arrow").last()).toHaveText("-->");
    await page.keyboard.press("Escape");
    await expect(explain).toBeFocused();
  });

  await test.step("a fix mends a file that was not open, and can be undone", async () => {
    await playground.showTab("slip.flow");
    await playground.showTab("token.flow");
    await problems.getByRole("button", { name: /^Fix:/ }).click();
    await expect(playground.line("1 --> count")).toBeVisible();
    await expect(editor.getByRole("textbox")).toBeFocused();
    await page.keyboard.press("ControlOrMeta+Z");
    await expect(playground.line("1 -> count")).toBeVisible();
  });
});

test("folders come from a zip, stay in a link, and all their files can be reached", async ({
  open,
  page,
}) => {
  const playground = await open();
  const library = (rate: number) =>
    `${HEAD}library Rate { function get() internal pure returns (uint) { return ${rate}; } }`;
  const texts = {
    "Shop.sol": `${HEAD}import "./lib/Rate.sol"; contract Shop { function rate() external pure returns (uint) { return Rate.get(); } }`,
    "Shop.scenario.json": '{"version":1,"steps":[{"deploy":"Shop"},{"call":"Shop.rate"}]}',
    "Rate.sol": library(1),
    "lib/Rate.sol": library(2),
    "notes.txt": "",
    ...Object.fromEntries(Array.from({ length: 9 }, (_, at) => [`more/empty${at}.flow`, ""])),
  };
  const zip = zipSync(
    Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, strToU8(text)])),
  );
  await openFromDisk(page, { "shop.zip": Buffer.from(zip) });
  await expect(page.getByRole("log", { name: "Changes to the files" })).toContainText(
    /Left out.*notes\.txt/,
  );
  await expect(playground.steps.last()).toContainText("= 2");

  await choose(page, "All files", "lib/Rate.sol");
  await page.goto(await playground.share());
  const tab = page.getByRole("tab", { name: "lib/Rate.sol", selected: true });
  await expect(tab).toBeInViewport({ ratio: 0.95 });
  await page.setViewportSize({ width: 900, height: 700 });
  await expect(tab).toBeInViewport({ ratio: 0.95 });
  await expect(playground.steps.last()).toContainText("= 2");
});
