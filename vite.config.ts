import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { grammars } from "./scripts/grammar-plugin.ts";
import { openZeppelin } from "./scripts/openzeppelin-plugin.ts";
import { solcAssets } from "./scripts/solc-plugin.ts";

/** Writes `sw.js`, which keeps every file of the site. The page registers it (`app/features/offline/`). */
const offline = VitePWA({
  injectRegister: false,
  manifest: false,
  workbox: {
    globPatterns: ["**/*"],
    // Its worker keeps solc as it downloads it.
    globIgnores: ["assets/soljson-*"],
    maximumFileSizeToCacheInBytes: 8 * 1024 * 1024,
    ignoreURLParametersMatching: [/.*/],
    // Other pages of the host, below the site's path, are not ours to answer for.
    navigateFallback: null,
    clientsClaim: true,
    inlineWorkboxRuntime: true,
  },
});

// Generating the parser takes seconds, which would be reported as a slow plugin at every build.
const rolldownOptions = { checks: { bundlerTimings: false } };

export default defineConfig({
  base: "./",
  // The development server runs a worker's files through these too.
  plugins: [grammars(), openZeppelin(), react(), solcAssets(), offline],
  worker: { format: "es", plugins: () => [grammars(), openZeppelin()], rolldownOptions },
  // The scan does not enter workers or grammars, and what it finds late reloads the page.
  optimizeDeps: {
    entries: ["index.html", "src/**/*.worker.ts"],
    include: ["@lezer/lr", "@lezer/highlight"],
  },
  build: {
    outDir: "dist/site",
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
    rolldownOptions,
  },
});
