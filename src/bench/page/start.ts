import type { Browser, Page } from "@playwright/test";
import type { Download, Site } from "./sites.ts";
import { TIMEOUT, timingUntil } from "./stopwatch.ts";

export interface Start {
  /** Milliseconds from the navigation until a typed character shows. */
  readonly editable: number;
  /** All that was asked for by then, whether or not it had arrived. */
  readonly downloads: readonly Download[];
}

const LINE = ".view-line";
const UNUSED_CHARACTER = "$";

/** Opens the site in a context of its own, so that nothing is cached or stored. */
export async function visit<T>(
  browser: Browser,
  site: Site,
  work: (page: Page) => Promise<T>,
  prepare?: (page: Page) => Promise<void>,
): Promise<T> {
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 } });
  try {
    context.setDefaultTimeout(TIMEOUT);
    const page = await context.newPage();
    await prepare?.(page);
    await page.goto(site.url, { waitUntil: "commit" });
    return await work(page);
  } finally {
    await context.close();
  }
}

/** A locator would look only twice a second; this looks at every frame. */
async function focusEditor(page: Page): Promise<void> {
  await page.waitForFunction((line) => {
    const input = document.querySelector<HTMLElement>('[role="textbox"][aria-label^="Program"]');
    if (!input || !document.querySelector(line)?.textContent) return false;
    input.focus();
    return document.activeElement === input;
  }, LINE);
}

export interface FirstFlow {
  /** Milliseconds from the navigation until a flow is in the page. */
  readonly drawn: number;
  readonly wasSolcAskedFor: boolean;
}

/** A visit of its own, since a key would change the program that is to be drawn. */
export function firstFlow(browser: Browser, site: Site): Promise<FirstFlow> {
  const earlier = site.downloads.length;
  return visit(browser, site, async (page) => {
    const { seen } = await timingUntil(
      page,
      { selector: "[data-place]", text: "wallets[bob]" },
      async () => {},
    );
    const then = (await page.evaluate(() => performance.timeOrigin)) + seen;
    const asked = site.downloads.slice(earlier).filter(({ at }) => at <= then);
    return { drawn: seen, wasSolcAskedFor: asked.some(({ path }) => path.includes("soljson")) };
  });
}

export function coldStart(browser: Browser, site: Site): Promise<Start> {
  const earlier = site.downloads.length;
  return visit(browser, site, async (page) => {
    await focusEditor(page);
    const { seen } = await timingUntil(page, { selector: LINE, text: UNUSED_CHARACTER }, () =>
      page.keyboard.press(UNUSED_CHARACTER),
    );
    const then = (await page.evaluate(() => performance.timeOrigin)) + seen;
    return {
      editable: seen,
      downloads: site.downloads.slice(earlier).filter(({ at }) => at <= then),
    };
  });
}
