import { expect } from "@playwright/test";
import { serveBuiltSite } from "./support/servers.ts";
import { test } from "./support/test.ts";

const FLOW = "wallets[msg.sender] --[ amount ]-> wallets[to]";
const TOO_MUCH =
  "Cannot flow 50 Coin from wallets[bob] to wallets[carol]: source only has 30 Coin.";

test("a newcomer edits the token, sends transactions and watches them flow", async ({
  open,
  page,
  requests,
}) => {
  let releaseSolc = (): void => {};
  const solcGate = new Promise<void>((resolve) => (releaseSolc = resolve));
  const playground = await open(await serveBuiltSite({ solcGate }));
  const { editor, solidity, problems, flows, steps } = playground;

  await test.step("1. the token is coloured from its syntax tree, also as it is typed", async () => {
    await expect(playground.line("contract Token {").locator(".syntax-keyword")).toHaveText(
      "contract",
    );
    await expect(playground.line(FLOW).locator(".syntax-arrow").first()).toHaveText("--[");
    await playground.typeAfter("wallets : map", "\nspare : Coin");
    await expect(playground.line("spare : Coin").locator(".syntax-type")).toHaveText("Coin");
    await expect(problems).toContainText("No problems");
  });

  await test.step("2. a mistake is underlined by the checker's worker", async () => {
    await playground.typeAfter(FLOW, "too]", "to]".length);
    await expect(problems.getByRole("listitem")).toContainText([/too.*unknown-name/]);
    await playground.expectOnLine(".squiggly-error", "wallets[too]");
    expect(page.workers().map((worker) => worker.url())).toContainEqual(
      expect.stringContaining("language.worker"),
    );
    await playground.typeAfter("wallets[too]", "]", "o]".length);
    await expect(problems).toContainText("No problems");
    await expect(editor.locator(".squiggly-error")).toHaveCount(0);
  });

  await test.step("3. the Solidity is there before solc is", async () => {
    await playground.showTab("Solidity");
    await expect(solidity).toContainText("function transfer(address to, uint256 amount)");
    await playground.showTab("Run");
  });

  await test.step("4. the token is deployed on the interpreter, while solc is on its way", async () => {
    const bar = page.getByRole("progressbar", { name: "Loading the Solidity compiler" });
    await expect(bar).toHaveAttribute("value", /^[3-6]\d$/);
    await playground.expectDeployed();
    await expect(playground.place("new Coin")).toBeVisible();
    await expect(steps.first()).toContainText("gas pending");
    releaseSolc();
    await expect(steps.first()).toContainText(/\d{3},\d{3} gas/);
    expect(requests).toContainEqual(expect.stringContaining("/assets/soljson-"));
  });

  await test.step("5. a transfer is drawn with its values, its event and its gas", async () => {
    await playground.call("alice", "transfer", { to: "bob", amount: "30" });
    await expect(playground.place("wallets[alice]")).toContainText("100 → 70");
    await expect(playground.place("wallets[bob]")).toContainText("0 → 30");
    await expect(playground.arrows).toHaveText("30 Coin");
    await expect(flows.getByRole("list", { name: "Events" })).toContainText(
      "Transfer(alice, bob, 30)",
    );
    await expect(steps.nth(1)).toContainText(/token\.transfer\(bob, 30\)\s*\d\d,\d{3} gas/);
    await playground.expectOnLine(".view-overlays .line-active", FLOW);
  });

  await test.step("6. sending too much is explained, and the flow's line is marked", async () => {
    await playground.call("bob", "transfer", { to: "carol", amount: "50" });
    await expect(flows.getByText(TOO_MUCH, { exact: true })).toBeVisible();
    await expect(steps.nth(2)).toContainText(TOO_MUCH);
    await playground.expectOnLine(".view-overlays .line-failed", FLOW);
  });

  await test.step("7. an edit replays the transactions on the new code", async () => {
    await playground.typeAfter("transaction transfer", "\nnew Coin --[ 20 ]-> wallets[msg.sender]");
    await expect(steps.nth(2).getByRole("img", { name: "Succeeded" })).toBeVisible();
    await expect(playground.place("wallets[bob]")).toContainText("30 → 0");
    await expect(playground.place("wallets[carol]")).toContainText("0 → 50");
    await expect(editor.locator(".line-failed")).toHaveCount(0);
    await expect(steps).toHaveCount(3);
  });
});
