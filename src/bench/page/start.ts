import type { Browser, Page } from "@playwright/test";
import type { Download, Site } from "./sites.ts";
import { timingUntil, TIMEOUT } from "./stopwatch.ts";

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

export function coldStart(browser: Browser, site: Site): Promise<Start> {
  const earlier = site.downloads.length;
  return visit(browser, site, async (page) => {
    // A locator would look again only after up to half a second; this looks at every frame.
    await page.waitForFunction((line) => {
      const input = document.querySelector<HTMLElement>('[role="textbox"][aria-label^="Program"]');
      if (!input || !document.querySelector(line)?.textContent) return false;
      input.focus();
      return document.activeElement === input;
    }, LINE);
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
