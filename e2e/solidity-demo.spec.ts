import { expect } from "@playwright/test";
import { fillIn } from "./support/playground.ts";
import { saveBeforeLoading } from "./support/saved-work.ts";
import { test } from "./support/test.ts";

const GOLD = `// SPDX-License-Identifier: MIT
pragma solidity ^0.8.20;
import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import "hardhat/console.sol";
contract Gold is ERC20("Gold", "GLD") {
  uint256 private minted;
  function mint(uint256 n) external returns (uint256) {
    console.log("minting", n);
    require(n <= 5e18, "too many");
    _mint(msg.sender, n);
    return minted += n;
  }
}
contract Front {
  address immutable logic;
  constructor(address target) { logic = target; }
  fallback(bytes calldata data) external returns (bytes memory answer) {
    bool ok;
    (ok, answer) = logic.delegatecall(data);
    require(ok, "refused");
  }
}`;

test("a Solidity demo needs no other tool", async ({ visit, page }) => {
  await saveBeforeLoading(page, { "gold.sol": GOLD }, [
    { deploy: "Gold", as: "gold" },
    { call: "gold.mint", args: ["9e18"] },
    { deploy: "Front", as: "front", args: ["gold"] },
  ]);
  const playground = await visit();
  const { flows, steps } = playground;

  await test.step("a failure has its logs, and leads to its line", async () => {
    await playground.expectConfirmed();
    await steps.nth(1).getByText("gold.mint").click();
    await expect(flows).toContainText("minting 9000000000000000000");
    await flows.getByRole("button", { name: "line 9" }).click();
    await playground.expectOnLine(".view-overlays .line-failed", "too many");
  });

  await test.step("a proxy is called through another ABI, and its tokens are drawn", async () => {
    await page.getByText("attach an ABI").click();
    const form = playground.form("Attach an ABI");
    await form.getByRole("combobox", { name: "ABI of" }).selectOption("Gold");
    await fillIn(form, { at: "front", as: "coin" });
    await form.getByRole("button", { name: "Attach" }).click();
    await expect(steps.nth(3)).toContainText("attach Gold at front as coin");
    await playground.call("bob", "mint", { n: "1.5e18" });
    await expect(playground.arrows).toHaveText(/1\.5 (front|coin)$/);
  });

  await test.step("the calls and the variables are listed", async () => {
    await playground.showTab("Calls");
    await expect(page.getByRole("list", { name: "Calls, in order" })).toContainText(
      /gold\.mint.*by delegatecall/,
    );
    await playground.showTab("State");
    await expect(
      page.getByRole("region", { name: "State" }).locator('[data-changed="true"]'),
    ).toHaveText([/_balances\[bob\]/, /_totalSupply/, /minted/]);
  });

  await test.step("the editor takes the present result as the expectation", async () => {
    const editor = await playground.editStep(5);
    await editor.getByRole("button", { name: "Expect the present result" }).click();
    await expect(editor.getByRole("textbox", { name: "events" })).toHaveValue(
      /^Transfer\(0x0+, bob, 15000+\)$/,
    );
    await fillIn(editor, { title: "Through the front" });
    await editor.getByRole("button", { name: "Save and replay" }).click();
    await expect(steps.nth(4)).toContainText(/Through the front.*As expected/);
    await playground.typeAfter("return minted += n;", " + 1;", 1);
    await expect(steps.nth(4)).toContainText("but got 1500000000000000001");
    await page.goto(await playground.share());
    await page.reload();
    await expect(steps.nth(4)).toContainText(/Through the front.*but got/);
  });
});
