// Times are taken inside the page, so that Playwright's round trips do not count.
import type { Page } from "@playwright/test";

/** Some element that matches `selector` holds `text`. */
export interface ExpectedText {
  readonly selector: string;
  readonly text: string;
}

/** In milliseconds since the page's navigation began. */
export interface Timing {
  /** The last key press or click before the text appeared. */
  readonly input: number;
  readonly seen: number;
}

export const TIMEOUT = 120_000;

/** Does `act`, and waits for `expected` to enter the DOM. */
export async function timingUntil(
  page: Page,
  expected: ExpectedText,
  act: () => Promise<void>,
): Promise<Timing> {
  const watch = await page.evaluateHandle(watchFor, { ...expected, timeout: TIMEOUT });
  await act();
  return watch.evaluate(({ timing }) => timing);
}

export async function timeUntil(
  page: Page,
  expected: ExpectedText,
  act: () => Promise<void>,
): Promise<number> {
  const { input, seen } = await timingUntil(page, expected, act);
  return seen - input;
}

/** Runs in the page, so it may use nothing from this file. */
function watchFor({ selector, text, timeout }: ExpectedText & { timeout: number }): {
  timing: Promise<Timing>;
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
  const timing = new Promise<Timing>((resolve, reject) => {
    const observer = new MutationObserver(() => {
      if (!isSeen()) return;
      resolve({ input, seen: performance.now() });
      observer.disconnect();
      listening.abort();
    });
    observer.observe(document, { subtree: true, childList: true, characterData: true });
    setTimeout(() => reject(new Error(`${selector} never came to hold "${text}".`)), timeout);
  });
  return { timing };
}
