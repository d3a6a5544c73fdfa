import { expect } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
import { choose, downloadOf, openFromDisk } from "./support/files.ts";
import { test } from "./support/test.ts";

const STEPS = [
  { deploy: "Token", as: "token", args: ["100"] },
  { call: "token.balanceOf", args: ["alice"], expect: { returns: "99" } },
];

test("Export gives a Foundry project, and says which step its test fails", async ({
  open,
  page,
}) => {
  const playground = await open();
  await openFromDisk(page, { "token.scenario.json": JSON.stringify({ version: 1, steps: STEPS }) });
  await expect(playground.steps).toHaveCount(2);
  await choose(page, "Export", "A Foundry project");
  const dialog = page.getByRole("dialog", { name: "A Foundry project" });
  await expect(dialog.getByRole("list", { name: "Remarks" })).toContainText(
    "Step 2: It does not do what it expects. Expected 99, but got 100.",
  );
  const { name, bytes } = await downloadOf(page, () =>
    dialog.getByRole("button", { name: "Download the zip" }).click(),
  );
  const files = unzipSync(bytes);
  expect(name).toMatch(/\.foundry\.zip$/);
  expect(Object.keys(files)).toEqual(
    expect.arrayContaining(["foundry.toml", "psamathe/token.flow", "src/token.sol"]),
  );
  expect(strFromU8(files["test/Scenario.t.sol"] ?? new Uint8Array())).toContain(
    "assertEq(abi.decode(result, (uint256)), 99);",
  );
});
