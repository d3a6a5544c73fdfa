// Playwright drives only its own builds of Firefox and WebKit. These drive the system's.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:net";
import { setTimeout } from "node:timers/promises";
import { launch } from "puppeteer-core";
import { Builder, By, Key } from "selenium-webdriver";
import { onPath } from "../support/find-browser.ts";

export interface Driver {
  goTo(url: string): Promise<unknown>;
  reload(): Promise<unknown>;
  click(selector: string): Promise<void>;
  /** Presses real keys, wherever the focus is. */
  type(text: string): Promise<void>;
  /** The text or the value of each element that matches. */
  read(selector: string): Promise<string[]>;
  close(): Promise<void>;
}

const WINDOW = { width: 1440, height: 900 };

/** Runs in the page, so it may use nothing from this file. */
function readAll(selector: string): string[] {
  return [...document.querySelectorAll(selector)].map((element) =>
    (element instanceof HTMLInputElement ? element.value : element.textContent).replace(/\s/g, " "),
  );
}

export function installed(...commands: string[]): string {
  const path = commands.flatMap(onPath).find(existsSync);
  if (!path) throw new Error(`${commands[0]} is not installed. See the README.`);
  return path;
}

export async function startFirefox(): Promise<Driver> {
  const executablePath = installed("firefox-esr", "firefox");
  const browser = await launch({ browser: "firefox", executablePath, defaultViewport: WINDOW });
  const page = await browser.newPage();
  return {
    goTo: (url) => page.goto(url),
    reload: () => page.reload(),
    click: (selector) => page.click(selector),
    type: (text) => page.keyboard.type(text),
    read: (selector) => page.evaluate(readAll, selector),
    close: () => browser.close(),
  };
}

export async function startWebKit(): Promise<Driver> {
  const port = await freePort();
  const command = [
    "--auto-servernum",
    "--server-args=-screen 0 1600x1000x24",
    installed("WebKitWebDriver"),
    `--port=${port}`,
  ];
  // A group of its own, so that the display and the browser end with it.
  const server = spawn(installed("xvfb-run"), command, { detached: true, stdio: "ignore" });
  const stop = (): void => {
    if (server.pid !== undefined) process.kill(-server.pid);
  };
  try {
    const url = `http://127.0.0.1:${port}`;
    await untilAnswering(`${url}/status`);
    const driver = await new Builder()
      .usingServer(url)
      .withCapabilities({ browserName: "MiniBrowser" })
      .build();
    await driver.manage().window().setRect(WINDOW);
    return {
      goTo: (address) => driver.get(address),
      reload: () => driver.navigate().refresh(),
      click: (selector) => driver.findElement(By.css(selector)).click(),
      type: (text) => driver.actions().sendKeys(text.replaceAll("\n", Key.RETURN)).perform(),
      read: (selector) => driver.executeScript<string[]>(readAll, selector),
      close: () => driver.quit().finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const address = server.address();
  await once(server.close(), "close");
  if (typeof address !== "object" || !address) throw new Error("There is no free port.");
  return address.port;
}

async function untilAnswering(url: string): Promise<void> {
  for (let attempt = 0; attempt < 100; attempt++) {
    if (
      await fetch(url).then(
        ({ ok }) => ok,
        () => false,
      )
    )
      return;
    await setTimeout(300);
  }
  throw new Error("WebKitWebDriver did not start.");
}
