import { expect } from "@playwright/test";
import { choose } from "./support/files.ts";
import { test } from "./support/test.ts";

test("Scilla is fetched when it is first opened, and then checked and evaluated", async ({
  open,
  page,
  requests,
}) => {
  const playground = await open();
  const result = page.getByRole("region", { name: "Result", exact: true });
  const fetched = () => requests.filter((url) => url.includes("scilla"));
  await playground.expectDeployed();
  await playground.expectConfirmed();
  expect(fetched()).toEqual([]);
  // Nor has any example's text come with the page, but for the one that it opens on.
  for (const url of requests.filter((each) => each.endsWith(".js") && !each.includes("soljson")))
    expect(await (await page.request.get(url)).text(), url).not.toMatch(
      /library Payments|contract Auction/,
    );

  await choose(page, "Add a file", "New Scilla expression");
  await expect(result.getByRole("group")).toHaveText([/\(Uint32 42\)$/, /Uint32$/]);
  expect(fetched()).not.toEqual([]);
  await expect(playground.line("builtin add").locator(".syntax-keyword")).toHaveText("builtin");
  await playground.line("builtin add").getByText("add").hover();
  await expect(page.locator(".monaco-hover").first()).toContainText("Uint32 -> Uint32 -> Uint32");

  await test.step("an error is marked and explained, and does not hold up the chain", async () => {
    await playground.typeAfter("builtin add", "c", 1);
    await playground.expectOnLine(".squiggly-error", "builtin add");
    await page.getByRole("button", { name: "Explain scilla-name" }).click();
    await expect(page.getByRole("dialog")).toContainText("Nothing is recursive");
    await page.keyboard.press("Escape");
    await playground.showTab("token.flow");
    await playground.call("alice", "transfer", { to: "bob", amount: "30" });
    await expect(playground.flows).toContainText("100 → 70");
  });

  await test.step("a computation that is too long ends at the limit", async () => {
    await playground.showTab("sum.scilexp");
    await playground.replaceProgram(
      "let a = Uint32 4000000000 in let n = builtin to_nat a in nat_to_int n",
    );
    await expect(result).toContainText("the limit of 20,000,000 steps");
  });
});

test("a contract shows its fields and transitions, and follows its library", async ({
  visit,
  page,
}) => {
  const playground = await visit("#example/scilla-library");
  await expect(page.getByRole("group", { name: "Transitions" })).toContainText("Tip()Collect()");
  await expect(page.getByRole("group", { name: "Fields" })).toContainText("last_tipper");
  await playground.line("refusal_of otherwise").getByText("refusal_of").hover();
  await expect(page.locator(".monaco-hover").first()).toContainText(
    "Payments.Refusal -> Exception",
  );

  await playground.showTab("Payments.scillib");
  await playground.typeAfter("let refusal_of", " fun (extra : Nat) =>");
  await expect(playground.problems).toContainText("tips.scilla:");
});
