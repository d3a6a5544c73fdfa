// Puts solc into the site, and beside it its outputs for the examples, which then need no solc.
import { existsSync, mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { runnerImport, type Plugin } from "vite";
import { inputHash } from "../src/chain/build/input-hash.ts";
import type { SolcOutput } from "../src/chain/build/solc.ts";
import { nodeSolc } from "../src/api/load-solc.ts";
import type * as Examples from "./build-examples.ts";
import { grammars } from "./grammar-plugin.ts";
import { openZeppelin } from "./openzeppelin-plugin.ts";

const require = createRequire(import.meta.url);
const SOLJSON = require.resolve("solc/soljson.js");
const { version }: { version: string } = require("solc/package.json");
const PATH = `assets/soljson-${version}.js`;
/** Outputs from earlier builds, which would take solc many seconds each time. */
const KEPT = "node_modules/.cache/psamathe-compiled";

/**
 * Serves `soljson.js` untouched, and tells the page its path and size. The size makes the progress
 * bar right on hosts that compress, where `Content-Length` counts other bytes.
 */
export function solcAssets(): Plugin {
  let outputs = new Map<string, string>();
  return {
    name: "solc-assets",
    async config(_config, { command }) {
      if (command === "build") outputs = await compileExamples();
      return {
        define: {
          SOLC_ASSET: { path: PATH, bytes: statSync(SOLJSON).size },
          PRECOMPILED: { solcVersion: version, hashes: [...outputs.keys()] },
        },
      };
    },
    configureServer(server) {
      server.middlewares.use(server.config.base + PATH, (_request, response) => {
        response.setHeader("Content-Type", "text/javascript");
        response.end(readFileSync(SOLJSON));
      });
    },
    generateBundle() {
      this.emitFile({ type: "asset", fileName: PATH, source: readFileSync(SOLJSON) });
      for (const [hash, source] of outputs)
        this.emitFile({ type: "asset", fileName: `assets/compiled/${hash}.json`, source });
    },
  };
}

/** Each output of solc that the examples need, as JSON, by the hash of its input. */
async function compileExamples(): Promise<Map<string, string>> {
  const outputs = new Map<string, string>();

  const { module } = await runnerImport<typeof Examples>("/scripts/build-examples.ts", {
    plugins: [grammars(), openZeppelin()],
    logLevel: "warn",
  });
  mkdirSync(KEPT, { recursive: true });
  module.buildExamples((input) => {
    const hash = inputHash(version, input);
    const file = join(KEPT, `${hash}.json`);
    if (!existsSync(file)) {
      // An interrupted build must not leave half a file.
      writeFileSync(`${file}.part`, JSON.stringify(nodeSolc(input)));
      renameSync(`${file}.part`, file);
    }
    const json = readFileSync(file, "utf8");
    outputs.set(hash, json);
    const output: SolcOutput = JSON.parse(json);
    return output;
  });
  return outputs;
}
