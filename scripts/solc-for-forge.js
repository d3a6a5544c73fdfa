#!/usr/bin/env node
// Stands in for a native solc under `forge --use`, and answers with the one from npm.
import { createRequire } from "node:module";
import { text } from "node:stream/consumers";

/** @type {(name: "solc") => { version(): string, compile(input: string): string }} */
const load = createRequire(import.meta.url);
const solc = load("solc");

if (process.argv.includes("--version")) {
  console.log(`Version: ${solc.version().replace(".Emscripten.clang", "")}`);
} else {
  console.log(solc.compile(await text(process.stdin)));
}
