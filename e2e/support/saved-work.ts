import type { Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import type { Step } from "../../src/chain/scenario/scenario.ts";

export function exampleText(name: string): string {
  return readFileSync(new URL(`../../examples/${name}/${name}.flow`, import.meta.url), "utf8");
}

export const TOKEN = exampleText("token");

/** The page will find this work saved. A reload finds what the page has saved since. */
export async function saveBeforeLoading(
  page: Page,
  texts: Record<string, string>,
  steps: readonly Step[],
): Promise<void> {
  const files = Object.entries(texts).map(([name, text]) => ({ name, text }));
  const work = { version: 1, files, openFile: files[0]?.name, scenario: { version: 1, steps } };
  await page.addInitScript((stored) => {
    const key = "psamathe.workspace.default";
    if (localStorage.getItem(key) === null) localStorage.setItem(key, stored);
  }, JSON.stringify(work));
}
