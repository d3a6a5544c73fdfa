import type { Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import type { Step } from "../../src/chain/scenario/scenario.ts";

/** npm runs the tests and the benchmarks in the package's folder. */
export function exampleText(name: string): string {
  return readFileSync(`examples/${name}/${name}.flow`, "utf8");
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
    try {
      if (localStorage.getItem(key) === null) localStorage.setItem(key, stored);
    } catch {
      // The test has blocked storage.
    }
  }, JSON.stringify(work));
}

/** The first token, deployed, with no transaction yet. */
export function saveToken(page: Page): Promise<void> {
  const deploy = { deploy: "Token", as: "token", args: ["100"] };
  return saveBeforeLoading(page, { "token.flow": TOKEN }, [deploy]);
}
