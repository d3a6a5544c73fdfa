import { defineConfig } from "vite";
import { grammars } from "./scripts/grammar-plugin.ts";
import { openZeppelin } from "./scripts/openzeppelin-plugin.ts";

// Everything but solc is bundled, so that it is the only package a user has to install.
export default defineConfig({
  plugins: [grammars(), openZeppelin()],
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: "node20",
    outDir: "dist/cli",
    license: { fileName: "licenses.md" },
    reportCompressedSize: false,
    rolldownOptions: {
      input: {
        psamathe: "src/cli/main.ts",
        "grade-worker": "src/cli/grade-worker.ts",
        api: "src/api/index.ts",
        "api-worker": "src/api/api-worker.ts",
      },
      // One flat folder, because `serve` finds the site from where its own code is.
      output: { chunkFileNames: "[name]-[hash].js" },
    },
  },
});
