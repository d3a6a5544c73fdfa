import { expect, type Page } from "@playwright/test";
import type { Playground } from "./support/playground.ts";
import { test } from "./support/test.ts";

const BANK = `contract Bank {
  type Coin is fungible asset nat
  /// The bank's own <b>money</b>.
  vault : Coin
  wallets : map address => Coin
  event Paid(to : address, amount : nat)

  transaction pay(to : address, amount : nat):
    vault --> var held
    held --> wallets[to]
}
`;

async function openBank(open: () => Promise<Playground>): Promise<Playground> {
  const playground = await open();
  await playground.replaceProgram(BANK);
  await expect(playground.line("held --> wallets")).toContainText("held: any → empty");
  return playground;
}

async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

test("the editor explains a program and finds the way in it", async ({ open, page }) => {
  const playground = await openBank(open);
  const vault = playground.line("var held").locator(".syntax-asset", { hasText: "vault" });

  await test.step("hover", async () => {
    await vault.hover();
    const hover = page.locator(".monaco-hover:visible");
    await expect(hover).toContainText("Quantity here: any, and empty after this flow.");
    await expect(hover).toContainText("The bank's own <b>money</b>.");
  });

  await test.step("highlights, references and definition", async () => {
    await vault.click();
    await expect(playground.editor.locator(".wordHighlight")).toHaveCount(2);
    await press(page, "Shift+F12");
    await expect(page.locator(".peekview-widget")).toContainText("References (2)");
    await press(page, "Escape");
    await expect(page.locator(".peekview-widget")).toBeHidden();
    await vault.click();
    await press(page, "F12");
    await playground.expectOnLine(".cursor", "vault : Coin");
  });

  await test.step("outline, folding and the command palette", async () => {
    await page.getByRole("button", { name: "Outline" }).click();
    await expect(page.locator(".quick-input-list")).toContainText("wallets");
    await page.keyboard.type("pay");
    await expect(page.locator(".quick-input-list")).not.toContainText("wallets");
    await press(page, "Enter", "ControlOrMeta+Shift+BracketLeft");
    await expect(playground.line("var held")).toBeHidden();
    await press(page, "F1");
    await page.keyboard.type("Unfold All");
    await page.getByRole("option", { name: /^Unfold All(,|$)/ }).click();
    await expect(playground.line("var held")).toBeVisible();
  });

  await test.step("the hints can be switched off, for good", async () => {
    const hints = page.getByRole("button", { name: "Quantity hints" });
    await hints.click();
    await expect(playground.line("held --> wallets")).not.toContainText("any");
    await page.reload();
    await expect(hints).toHaveAttribute("aria-pressed", "false");
  });
});

test.describe("while the editor's heavier features are on their way", () => {
  /** Holds them back, and gives the way to let them through. */
  async function holdFeatures(page: Page): Promise<() => void> {
    let release = (): void => {};
    const gate = new Promise<void>((resolve) => (release = resolve));
    await page.route("**/monaco-late-*.js", (route) => gate.then(() => route.continue()));
    return release;
  }

  test("a pointer that rests on a name gets its hover", async ({ open, page }) => {
    const release = await holdFeatures(page);
    const playground = await open();
    await playground.line("wallets : map").getByText("wallets").hover();
    release();
    await expect(page.locator(".monaco-hover:visible")).toContainText("map address => Coin");
  });

  test("a shortcut is carried out", async ({ open, page }) => {
    const release = await holdFeatures(page);
    const playground = await open();
    await playground.line("wallets : map").getByText("wallets").click();
    await press(page, "F2");
    release();
    await expect(page.locator(".rename-input")).toHaveValue("wallets");
  });

  test("a shortcut is dropped once the user has typed on", async ({ open, page }) => {
    const release = await holdFeatures(page);
    const playground = await open();
    await playground.typeAfter("contract Token", "");
    await press(page, "ControlOrMeta+F");
    await page.keyboard.type(" // one");
    release();
    await expect(playground.editor.locator(".codicon-folding-expanded").first()).toBeAttached();
    await page.keyboard.type(" two");
    await expect(playground.line("contract Token")).toContainText("// one two");
  });
});

test("a file with a chain of 10,000 links stays editable", async ({ open, page }) => {
  const playground = await open();
  await playground.replaceProgram(`var x := a${".b".repeat(10_000)}`);
  await expect(playground.problems).toContainText("This chain is too long");
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.type("var x := 1");
  await expect(playground.editor.locator(".syntax-literal")).toHaveText("1");
});

test("the editor helps to write and change a program", async ({ open, page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  const playground = await openBank(open);
  await playground.expectCompletionLoaded();
  const suggestions = page.locator(".suggest-widget.visible");
  const message = page.locator(".monaco-editor-overlaymessage");

  await test.step("an arrow comes out as typed, and Enter takes no suggestion", async () => {
    await playground.typeAfter("held --> wallets", "\nwallets[to] --[ amount ]-> vaul");
    await expect(suggestions).toContainText("vault");
    await press(page, "Enter");
    await expect(playground.line("--[ amount")).toHaveText(
      /^\s*wallets\[to\]\s--\[\samount\s\]->\svaul$/,
    );
  });

  await test.step("completion and signature help", async () => {
    await page.keyboard.type("emit P");
    await expect(suggestions).toContainText("Paid");
    await press(page, "Tab");
    await page.keyboard.type("to,");
    await expect(page.locator(".parameter-hints-widget .parameter.active")).toHaveText(
      "amount : nat",
    );
    await page.keyboard.type("1");
    // The help covers the line above, where the next click goes.
    await press(page, "Escape");
    await expect(page.locator(".parameter-hints-widget")).toBeHidden();
  });

  await test.step("a quick fix", async () => {
    await playground.typeAfter("--[ amount", "");
    await press(page, "ControlOrMeta+Period");
    await expect(page.locator(".action-widget:visible")).toContainText("vault");
    await press(page, "Enter");
    await expect(playground.line("--[ amount")).toContainText("]-> vault");
  });

  await test.step("rename, refused and then done", async () => {
    const renameTo = async (name: string) => {
      await playground.line("var held").getByText("vault", { exact: true }).click();
      await press(page, "F2");
      await page.locator(".rename-input").fill(name);
      await press(page, "Enter");
    };
    await renameTo("wallets");
    await expect(message).toContainText("“vault” cannot be renamed to “wallets”.");
    await renameTo("safe");
    await expect(playground.line("--[ amount")).toContainText("]-> safe");
    await expect(playground.line("safe : Coin")).toBeVisible();
  });

  await test.step("format, comment, and a refusal to format", async () => {
    await page.getByRole("button", { name: "Format" }).click();
    await expect(playground.line("emit Paid")).toContainText("Paid(to, 1)");
    await playground.typeAfter("emit Paid", " ]");
    await page.getByRole("button", { name: "Format" }).click();
    await expect(message).toContainText(/line 12/i);
    await press(page, "ControlOrMeta+Slash");
    await expect(playground.line("emit Paid")).toContainText("// emit");
  });
});
