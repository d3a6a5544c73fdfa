import { defineConfig } from "vitest/config";

// The built command with other programs: npm, Foundry and Neovim.
export default defineConfig({
  test: {
    globalSetup: "integration/support/set-up.ts",
    include: ["integration/**/*.test.ts"],
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
