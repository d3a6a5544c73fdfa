import { expect, type Page, type Worker } from "@playwright/test";
import { saveBeforeLoading } from "./support/saved-work.ts";
import { test } from "./support/test.ts";

const SPINNER = `// SPDX-License-Identifier: MIT
pragma solidity ^0.8.0;
contract Spinner {
  function spin() external payable {
    while (true) {}
  }
}`;
const DEPLOY = { deploy: "Spinner", as: "spinner" };

function workersOf(page: Page, name: string): Worker[] {
  return page.workers().filter((worker) => worker.url().includes(name));
}

test("endless loops never freeze the page, and can be stopped or edited away", async ({
  open,
  page,
}) => {
  const spins = Array.from({ length: 150 }, () => ({ call: "spinner.spin" }));
  await saveBeforeLoading(page, { "Spinner.sol": SPINNER }, [DEPLOY, ...spins]);
  const playground = await open();
  const { steps } = playground;
  const running = page.getByRole("status").filter({ hasText: "Running…" });

  await test.step("the run shows, and Stop ends its worker", async () => {
    await expect(running).toBeVisible();
    await expect(steps).toHaveCount(151);
    await page.getByRole("button", { name: "Stop", exact: true }).click();
    await expect(page.getByRole("button", { name: "Run again" })).toBeVisible();
    await expect.poll(() => workersOf(page, "chain.worker")).toEqual([]);
  });

  await test.step("after a reload, an edit does not wait for the run", async () => {
    await page.reload();
    await expect(running).toBeVisible();
    await playground.typeAfter("while (true)", "", "while (true) {}".length);
    await expect(steps.getByRole("img", { name: "Succeeded" })).toHaveCount(151);
    await expect(running).toBeHidden();
  });

  await test.step("gas bounds a single run", async () => {
    await page.getByRole("button", { name: "Clear the list" }).click();
    await playground.replaceProgram(SPINNER.replaceAll("spin()", "again()").replace(/\n +/g, " "));
    await page.getByRole("textbox", { name: "gas limit" }).fill("200_000");
    await playground.call("alice", "again");
    await expect(steps.nth(1)).toContainText("out of gas");
  });
});

test("crashed and hung workers are replaced, and the text stays", async ({ open, page }) => {
  const playground = await open();
  const { steps } = playground;
  await playground.expectConfirmed();

  await test.step("every worker crashes at its next message", async () => {
    const workers = ["language.worker", "solc.worker", "chain.worker"].flatMap((name) =>
      workersOf(page, name),
    );
    for (const worker of workers) {
      await worker.evaluate(() => {
        self.postMessage = () => reportError(new Error("A crash."));
      });
    }
    await playground.typeAfter("on create(", "\nnew Coin --[ 5 ]-> wallets[msg.sender]");
    await playground.call("alice", "totalSupply");
    await expect(steps.nth(1)).toContainText("= 105");
    await playground.expectConfirmed();
    await expect.poll(() => page.workers().filter((each) => workers.includes(each))).toEqual([]);
  });

  await test.step("solc and the chain hang, and fast typing overtakes them", async () => {
    for (const name of ["solc.worker", "chain.worker"]) {
      await workersOf(page, name)[0]?.evaluate(() => {
        self.postMessage = () => {
          for (;;);
        };
      });
    }
    await playground.call("alice", "totalSupply");
    await expect(page.getByText("Running…").first()).toBeVisible();
    await playground.typeAfter("contract Token {", " // a first edit");
    await playground.showTab("Solidity");
    await expect(page.getByText("Updating…")).toBeHidden();
    await playground.showTab("Run");
    await playground.typeAfter("on create(", "\nnew Coin --[ 1_000_000 ]-> wallets[msg.sender]");
    await expect(steps.nth(2)).toContainText("= 1000105");
    await playground.expectConfirmed();
    await expect(playground.line("// a first edit")).toBeVisible();
  });
});
