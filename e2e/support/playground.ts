import { expect, type Locator, type Page } from "@playwright/test";

/** The page, in the words of someone who uses it. */
export class Playground {
  readonly editor: Locator;
  readonly solidity: Locator;
  readonly problems: Locator;
  readonly flows: Locator;
  readonly steps: Locator;

  constructor(readonly page: Page) {
    this.editor = this.codeView("Program");
    this.solidity = this.codeView("Generated Solidity");
    this.problems = page.getByRole("region", { name: "Problems" });
    this.flows = page.getByRole("region", { name: "Flows" });
    this.steps = page.getByRole("region", { name: "Transactions" }).getByRole("listitem");
  }

  async showTab(name: string): Promise<void> {
    await this.page.getByRole("tab", { name, exact: true }).click();
  }

  /** Monaco draws each space as a non-breaking one, which `hasText` reads as a plain one. */
  line(text: string): Locator {
    return this.editor.locator(".view-line", { hasText: text });
  }

  /** Types `text` at the end of the line that holds `anchor`, after `erase` backspaces. */
  async typeAfter(anchor: string, text: string, erase = 0): Promise<void> {
    const line = this.line(anchor);
    const topOf = (part: Locator): Promise<number> =>
      part.evaluate((node) => node.getBoundingClientRect().top);
    // A click while Monaco redraws the line can leave the cursor on another one.
    await expect(async () => {
      await line.click({ position: { x: 2, y: 8 } });
      const cursor = this.editor.locator(".cursors-layer .cursor").first();
      await expect
        .poll(async () => Math.abs((await topOf(cursor)) - (await topOf(line))), { timeout: 2000 })
        .toBeLessThan(8);
    }).toPass();
    await this.page.keyboard.press("End");
    for (let count = 0; count < erase; count++) await this.page.keyboard.press("Backspace");
    await this.page.keyboard.type(text);
  }

  /** Completion loads late, along with Find. Typing does not wait for that, as a shortcut does. */
  async expectCompletionLoaded(): Promise<void> {
    const find = this.editor.locator(".find-widget.visible");
    await this.editor.locator(".view-line").first().click();
    await this.page.keyboard.press("ControlOrMeta+F");
    await expect(find).toBeVisible();
    await this.page.keyboard.press("Escape");
    await expect(find).toHaveCount(0);
  }

  /** Pastes, since Monaco would indent typed text and close its brackets. */
  async replaceProgram(text: string): Promise<void> {
    await this.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await this.editor.locator(".view-line").first().click();
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.page.keyboard.press("ControlOrMeta+A");
    await this.page.keyboard.press("ControlOrMeta+V");
  }

  /** Holds if the one element that matches `selector` lies on the line that holds `text`. */
  async expectOnLine(selector: string, text: string): Promise<void> {
    await expect(async () => {
      const mark = await this.editor.locator(selector).boundingBox({ timeout: 5000 });
      const line = await this.line(text).boundingBox({ timeout: 5000 });
      expect(mark?.y).toBeCloseTo(line?.y ?? NaN, 0);
    }).toPass({ timeout: 60_000 });
  }

  /** A box of the flow diagram. */
  place(name: string): Locator {
    return this.flows.locator(`[data-place="${name}"]`);
  }

  /** The labels of the flow diagram's arrows. */
  get arrows(): Locator {
    return this.flows.locator(".diagram-label");
  }

  form(routine: string): Locator {
    return this.page.getByRole("form", { name: routine, exact: true });
  }

  async call(sender: string, routine: string, fields: Record<string, string> = {}): Promise<void> {
    await this.page.getByRole("radio", { name: sender }).click();
    const form = this.form(routine);
    // Of a contract with many routines, only the chosen one has its form shown.
    const tab = this.page
      .getByRole("tablist", { name: "Transactions and views" })
      .getByRole("tab", { name: new RegExp(`^${routine}($|\\()`) });
    await expect(form.or(tab).first()).toBeVisible();
    if (!(await form.isVisible())) await tab.first().click();
    await fillIn(form, fields);
    await form.getByRole("button", { name: /^(Send|Read|Deploy)$/ }).click();
  }

  /** Opens the editor of the step with this number. */
  async editStep(number: number): Promise<Locator> {
    await this.page.getByRole("button", { name: `Edit step ${number}`, exact: true }).click();
    return this.page.getByRole("dialog", { name: `Edit step ${number}` });
  }

  /** The link that Share gives. */
  async share(): Promise<string> {
    await this.page.getByRole("button", { name: "Share" }).click();
    const link = await this.page.getByRole("textbox", { name: "Link" }).inputValue();
    await this.page.keyboard.press("Escape");
    return link;
  }

  async showWorkspaces(): Promise<Locator> {
    await this.page.getByRole("button", { name: "Workspaces" }).click();
    return this.page.getByRole("dialog", { name: "Workspaces" });
  }

  async expectDeployed(): Promise<void> {
    await expect(this.steps.first()).toContainText("deploy Token(100)");
    await expect(this.steps.first().getByRole("img", { name: "Succeeded" })).toBeVisible();
  }

  /** Waits until the EVM has run every step on the present text. */
  async expectConfirmed(): Promise<void> {
    await expect(this.page.locator('[data-freshness="current"]')).toBeAttached();
    await expect(this.page.locator('.gas[data-pending], .step[data-status="waiting"]')).toHaveCount(
      0,
    );
  }

  codeView(name: string): Locator {
    return this.page.locator(".code-view", { has: this.page.getByRole("textbox", { name }) });
  }
}

/** Fills text fields and sets switches, by their labels. */
export async function fillIn(scope: Locator, fields: Record<string, string>): Promise<void> {
  for (const [name, text] of Object.entries(fields)) {
    const toggle = scope.getByRole("switch", { name, exact: true });
    if (await toggle.isVisible()) await toggle.setChecked(text === "true");
    else await scope.getByRole("textbox", { name, exact: true }).fill(text);
  }
}
