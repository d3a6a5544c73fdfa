import { defineConfig } from "vitest/config";
import { grammars } from "./scripts/grammar-plugin.ts";
import { openZeppelin } from "./scripts/openzeppelin-plugin.ts";

export default defineConfig({
  plugins: [grammars(), openZeppelin()],
  test: { include: ["src/**/*.test.{ts,tsx}"], testTimeout: 120_000, hookTimeout: 120_000 },
});
