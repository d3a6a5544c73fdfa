// Times are taken inside the page, so that Playwright's round trips do not count.
import type { Page } from "@playwright/test";

/** Some element that matches `selector` holds `text`. */
export interface Sight {
  readonly selector: string;
  readonly text: string;
}

/** In milliseconds since the page's navigation began. */
export interface Lap {
  /** The last key press or click before the sight. */
  readonly input: number;
  readonly seen: number;
}

export const PATIENCE = 120_000;

/** Does `act`, and waits for `sight` to enter the DOM. */
export async function lapUntil(page: Page, sight: Sight, act: () => Promise<void>): Promise<Lap> {
  const watch = await page.evaluateHandle(watchFor, { ...sight, patience: PATIENCE });
  await act();
  return watch.evaluate(({ lap }) => lap);
}

export async function timeUntil(
  page: Page,
  sight: Sight,
  act: () => Promise<void>,
): Promise<number> {
  const { input, seen } = await lapUntil(page, sight, act);
  return seen - input;
}

/** Runs in the page, so it may use nothing from this file. */
function watchFor({ selector, text, patience }: Sight & { patience: number }): {
  lap: Promise<Lap>;
} {
  const isSeen = (): boolean =>
    [...document.querySelectorAll(selector)].some((each) => each.textContent.includes(text));
  if (isSeen()) throw new Error(`${selector} holds "${text}" already.`);
  let input = NaN;
  const listening = new AbortController();
  for (const type of ["keydown", "click"]) {
    const options = { capture: true, signal: listening.signal };
    addEventListener(type, (event) => (input = event.timeStamp), options);
  }
  const lap = new Promise<Lap>((resolve, reject) => {
    const observer = new MutationObserver(() => {
      if (!isSeen()) return;
      resolve({ input, seen: performance.now() });
      observer.disconnect();
      listening.abort();
    });
    observer.observe(document, { subtree: true, childList: true, characterData: true });
    setTimeout(() => reject(new Error(`${selector} never came to hold "${text}".`)), patience);
  });
  return { lap };
}
