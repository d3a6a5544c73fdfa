import { defineConfig } from "vite";
import { grammars } from "./scripts/grammar-plugin.ts";

// VS Code loads an extension as CommonJS, and installs no packages for it.
export default defineConfig({
  plugins: [grammars()],
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: "node20",
    license: { fileName: "licenses.md" },
    rolldownOptions: {
      input: {
        extension: "editors/vscode/src/extension.ts",
        server: "editors/vscode/src/server.ts",
      },
      external: ["vscode"],
      output: { format: "cjs", entryFileNames: "[name].cjs", chunkFileNames: "[name]-[hash].cjs" },
    },
  },
});
