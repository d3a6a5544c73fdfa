import { defineConfig } from "@playwright/test";

// Only the runner is used here: `drivers.ts` starts the browsers.
export default defineConfig({
  forbidOnly: process.env["CI"] !== undefined,
  workers: 1,
  timeout: 400_000,
  expect: { timeout: 120_000 },
  reporter: "list",
});
