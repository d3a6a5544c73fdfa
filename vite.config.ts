import react from "@vitejs/plugin-react";
import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { defineConfig, type Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { grammars } from "./scripts/grammar-plugin.ts";

/**
 * Serves solc's `soljson.js` untouched, and tells the page its path and size. The size makes the
 * progress bar right on hosts that compress, where `Content-Length` counts other bytes.
 */
function solcAsset(): Plugin {
  const require = createRequire(import.meta.url);
  const file = require.resolve("solc/soljson.js");
  const { version }: { version: string } = require("solc/package.json");
  const path = `assets/soljson-${version}.js`;
  return {
    name: "solc-asset",
    config: () => ({ define: { SOLC_ASSET: { path, bytes: statSync(file).size } } }),
    configureServer(server) {
      server.middlewares.use(server.config.base + path, (_request, response) => {
        response.setHeader("Content-Type", "text/javascript");
        response.end(readFileSync(file));
      });
    },
    generateBundle() {
      this.emitFile({ type: "asset", fileName: path, source: readFileSync(file) });
    },
  };
}

/** Writes `sw.js`, which keeps every file of the site. The page registers it (`app/features/offline/`). */
const offline = VitePWA({
  injectRegister: false,
  manifest: false,
  workbox: {
    globPatterns: ["**/*"],
    // Its worker keeps solc as it downloads it. Scilla is fetched, and then kept, when it is needed.
    globIgnores: ["assets/soljson-*", "assets/scilla-*"],
    runtimeCaching: [
      {
        urlPattern: /\/assets\/scilla-/,
        handler: "CacheFirst",
        options: { cacheName: "psamathe-scilla", expiration: { maxEntries: 8 } },
      },
    ],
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
  plugins: [grammars(), react(), solcAsset(), offline],
  worker: { format: "es", plugins: () => [grammars()], rolldownOptions },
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
