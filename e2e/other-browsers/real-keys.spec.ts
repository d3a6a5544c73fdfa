// A key that Playwright presses never reaches the browser itself, which ends full screen on Escape.
// So this test has a window on a display of its own, and presses keys there.
import { chromium, expect, test } from "@playwright/test";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { Playground } from "../support/playground.ts";
import { serveBuiltSite } from "../support/servers.ts";
import { installed } from "./drivers.ts";

test("in full screen, the Escape that closes the completions does not end Present", async () => {
  const site = await serveBuiltSite();
  const display = spawn(installed("Xvfb"), ["-displayfd", "1", "-screen", "0", "1600x1000x24"]);
  try {
    const env = {
      ...process.env,
      DISPLAY: `:${String(await once(display.stdout, "data")).trim()}`,
    };
    const xdotool = (...args: string[]) => execFileSync(installed("xdotool"), args, { env });
    const browser = await chromium.launch({
      executablePath: installed("chromium"),
      headless: false,
      env,
      args: ["--disable-gpu", "--window-position=0,0", "--window-size=1500,950"],
    });
    try {
      const page = await browser.newPage({ viewport: null, serviceWorkers: "block" });
      const playground = new Playground(page);
      const isFullScreen = () => page.evaluate(() => document.fullscreenElement !== null);
      const completions = page.locator(".suggest-widget.visible");
      const stop = page.getByRole("button", { name: "Stop presenting" });
      await page.goto(site.url);
      await playground.expectConfirmed();
      await playground.expectCompletionLoaded();
      await page.getByRole("button", { name: "Present" }).click();
      await expect.poll(isFullScreen).toBe(true);

      // Without a window manager, keys go to the window under the pointer.
      xdotool("mousemove", "300", "600");
      await playground.typeAfter("emit Transfer(", "\n");
      xdotool("type", "wal");
      await expect(completions).toBeVisible();
      xdotool("key", "Escape");
      await expect(completions).toHaveCount(0);
      xdotool("type", " // still here");
      await expect(playground.line("// still here")).toBeVisible();
      await expect(stop).toBeVisible();
      expect(await isFullScreen()).toBe(true);

      await playground.showTab("Map");
      xdotool("key", "Escape");
      await expect(stop).toBeHidden();
      await expect.poll(isFullScreen).toBe(false);
    } finally {
      await browser.close();
    }
  } finally {
    display.kill();
    await site.close();
  }
});
