import { defineConfig } from "@playwright/test";
import { findBrowser } from "./e2e/support/find-browser.ts";

export default defineConfig({
  testDir: "e2e",
  testIgnore: "other-browsers/**",
  forbidOnly: process.env["CI"] !== undefined,
  // One page with solc and the EVM keeps two cores busy.
  workers: 1,
  timeout: 300_000,
  expect: { timeout: 90_000 },
  reporter: "list",
  use: {
    viewport: { width: 1440, height: 900 },
    // They would answer requests that tests want to see or refuse.
    serviceWorkers: "block",
    screenshot: "only-on-failure",
    launchOptions: {
      ...findBrowser(),
      args: [
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
      ],
    },
  },
});
