import { lezer } from "@lezer/generator/rollup";
import { defineConfig } from "vite";

// The fuzzer and the benchmarks. They are built because the grammar has to be.
export default defineConfig({
  plugins: [lezer()],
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
