import { expect } from "@playwright/test";
import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { Playground } from "./support/playground.ts";
import { serveBuiltSite } from "./support/servers.ts";
import { test } from "./support/test.ts";

const VERSION_1 = readFileSync(
  new URL("../src/workspace/samples/version-1.txt", import.meta.url),
  "utf8",
).trim();

function linkOf(content: unknown): string {
  return `#share/1/${deflateSync(JSON.stringify(content)).toString("base64url")}`;
}

test("a link carries the files, the scenario and the view, and overwrites nothing", async ({
  visit,
  page,
}) => {
  const playground = await visit();
  await playground.expectDeployed();
  const home = page.url();
  expect(await playground.share()).toBe(`${home}#example/token`);

  await playground.typeAfter("contract Token {", " // a + b … ⇒ 🫘");
  await playground.call("alice", "transfer", { to: "dave", amount: "7" });
  await playground.steps.nth(1).getByText("token.transfer").click();
  await playground.showTab("State");
  const link = await playground.share();
  expect(link.length).toBeLessThanOrEqual(2000);
  expect(new URL(link).hash).toMatch(/^#[\w/-]+$/);
  await playground.typeAfter("type Coin", " // later");

  await page.goto("about:blank");
  await page.goto(link);
  await expect(playground.line("// a + b … ⇒ 🫘")).toBeVisible();
  await expect(playground.line("// later")).toHaveCount(0);
  await expect(playground.steps).toHaveCount(6);
  await expect(page.getByRole("region", { name: "State" })).toContainText("100 → 70");

  await test.step("an edit makes it a workspace of its own, which a reload finds", async () => {
    await playground.typeAfter("wallets : map", " // theirs");
    await expect(page).toHaveURL(home);
    await page.reload();
    await expect(playground.line("// theirs")).toBeVisible();
    const list = await playground.showWorkspaces();
    await expect(list.getByRole("listitem")).toHaveText([/^A first token 2/, /^A first token/]);
    await list.getByRole("listitem").last().getByRole("button").first().click();
    await expect(playground.line("// later")).toBeVisible();
  });
});

test("a link of version 1 opens, and a bad link says what is wrong with it", async ({
  visit,
  page,
}) => {
  const playground = await visit(VERSION_1);
  await expect(page.getByRole("region", { name: "State" })).toContainText("0 → 7");
  const bad = {
    [VERSION_1.slice(0, -3)]: "This link is damaged",
    [linkOf("x".repeat(50_000_000))]: "unpacks to more than the limit of 2 MB",
    "#example/toke": "There is no example toke",
    "#tour/nothing": "There is no lesson nothing",
  };
  for (const [fragment, message] of Object.entries(bad)) {
    await page.goto(new URL(fragment, page.url()).href);
    await expect(page.getByRole("alert").filter({ hasText: message })).toBeVisible();
    await expect(playground.line("contract Jar")).toBeVisible();
  }
});

test("markup in names, strings and revert texts is shown as text", async ({ visit, page }) => {
  const markup = "<img src=x onerror=alert(1)>*/ [a](b)";
  const program = `/// ${markup}
contract Echo {
  last : string
  event Said(text : string)
  transaction say(text : string):
    copy(text) --> last
    emit Said(text)
  transaction fail(): revert("${markup}")
}`;
  const twin = `// SPDX-License-Identifier: MIT
pragma solidity ^0.8.0;
// Flawed: ${markup}
contract Echo { function fail() external pure { revert("${markup}"); } }`;
  const steps = [
    { deploy: "Echo" },
    { call: "Echo.say", args: [markup] },
    { call: "Echo.fail" },
    { deploy: markup },
  ];
  const files = [
    { name: `${markup}.flow`, text: program },
    { name: "twin.sol", text: twin },
  ];
  const workspace = {
    version: 1,
    name: markup,
    files,
    openFile: "",
    scenario: { version: 1, steps },
  };
  const playground = await visit(linkOf({ workspace }));

  await expect(playground.steps.nth(2)).toContainText(markup);
  await expect(playground.steps.nth(3)).toContainText(markup);
  await expect(playground.flows).toContainText(markup);
  await playground.showTab("State");
  await expect(page.getByRole("region", { name: "State" })).toContainText(markup);
  await playground.line("contract Echo").getByText("Echo").hover();
  await expect(page.locator(".monaco-hover").filter({ hasText: markup })).toBeVisible();
  await expect(page.locator("img")).toHaveCount(1);
  await playground.typeAfter("contract Echo", " ");
  await playground.showTab("Compare");
  await expect(page.getByRole("row", { name: "Echo.fail" }).getByRole("cell")).toContainText([
    markup,
    markup,
  ]);
  await expect(await playground.showWorkspaces()).toContainText(markup);
  await expect(page.locator("img")).toHaveCount(1);
});

test("the HTML that Share gives runs in a frame, and leads to the full page", async ({
  visit,
  page,
  context,
}) => {
  const overrides = new Map<string, string>();
  const site = await serveBuiltSite({ overrides });
  await visit("#example/voting?outcome=state&step=2", site);
  await page.getByRole("button", { name: "Share" }).click();
  overrides.set("notes.html", await page.getByRole("textbox", { name: "HTML" }).inputValue());
  await page.goto(`${site.url}notes.html`);

  const frame = page.frameLocator("iframe");
  await expect(frame.getByRole("region", { name: "State" })).toContainText("unused[bob]");
  await expect(frame.getByRole("button", { name: /Examples|Share|tour/ })).toHaveCount(0);
  await frame.locator(".view-line", { hasText: "contract Ballot" }).click();
  await page.keyboard.type(" // mine");
  await page.reload();
  await expect(frame.locator(".view-line", { hasText: "// mine" })).toBeVisible();
  const opened = context.waitForEvent("page");
  await frame.getByRole("button", { name: "Open in the playground" }).click();
  await expect(new Playground(await opened).line("// mine")).toBeVisible();
  await frame.getByRole("button", { name: "Back to the original" }).click();
  await expect(frame.locator(".view-line", { hasText: /contract\sBallot\s\{$/ })).toBeVisible();
});
