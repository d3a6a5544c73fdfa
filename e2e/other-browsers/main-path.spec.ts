import { expect, test } from "@playwright/test";
import { serveBuiltSite } from "../support/servers.ts";
import { startFirefox, startWebKit, type Driver } from "./drivers.ts";

const LINE = ".view-line";
const STEP = '[aria-label="Transactions"] li';
const FLOWS = '[aria-label="Flows"]';
const TRANSFER = 'form[aria-label="transfer"]';

async function expectText(driver: Driver, selector: string, text: RegExp): Promise<void> {
  await expect.poll(() => driver.read(selector)).toContainEqual(expect.stringMatching(text));
}

async function expectTheWork(driver: Driver): Promise<void> {
  await expectText(driver, LINE, /only when amount < 40/);
  await expectText(driver, STEP, /token\.transfer\(dave, 7\)\d\d,\d{3} gas/);
}

for (const [name, start] of Object.entries({ Firefox: startFirefox, WebKit: startWebKit })) {
  test(`in ${name}, a program is edited, called, reloaded and shared`, async () => {
    const site = await serveBuiltSite();
    const driver = await start();
    try {
      await driver.goTo(site.url);
      await expectText(driver, FLOWS, /100 → 70/);

      // It puts the cursor at the start of the flow.
      await driver.click(`${FLOWS} .flows-foot button`);
      await driver.type("only when amount < 40\n");
      await expectText(driver, LINE, /only when amount < 40/);
      await expectText(driver, STEP, /Precondition failed/);

      for (const [index, text] of ["dave", "7"].entries()) {
        await driver.click(`${TRANSFER} .field:nth-child(${index + 1}) input`);
        await driver.type(text);
      }
      await driver.click(`${TRANSFER} [type="submit"]`);
      await expectText(driver, FLOWS, /70 → 63/);
      await expectTheWork(driver);

      await driver.reload();
      await expectTheWork(driver);

      await driver.click('header > [aria-haspopup="dialog"]:not([aria-label])');
      await expectText(driver, ".copyable input", /#share\//);
      const [link = ""] = await driver.read(".copyable input");
      // Another origin, which has nothing saved.
      const other = await serveBuiltSite();
      await driver.goTo(other.url + new URL(link).hash);
      await expectTheWork(driver).finally(() => other.close());
    } finally {
      await driver.close();
      await site.close();
    }
  });
}
