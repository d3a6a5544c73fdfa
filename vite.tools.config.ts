import { defineConfig } from "vite";
import { grammars } from "./scripts/grammar-plugin.ts";
import { openZeppelin } from "./scripts/openzeppelin-plugin.ts";

// The fuzzer and the benchmarks. They are built because the grammar has to be.
export default defineConfig({
  plugins: [grammars(), openZeppelin()],
  publicDir: false,
  build: {
    ssr: true,
    target: "node20",
    outDir: "build",
    reportCompressedSize: false,
    rolldownOptions: {
      input: {
        fuzz: "src/fuzz/main.ts",
        planted: "src/fuzz/planted.ts",
        bench: "src/bench/main.ts",
      },
    },
  },
});
