// Makes one module of OpenZeppelin's sources, so that Solidity can import them without a network.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, sep } from "node:path";
import type { Plugin } from "vite";

const ID = "virtual:openzeppelin";
const MANIFEST = createRequire(import.meta.url).resolve("@openzeppelin/contracts/package.json");

export function openZeppelin(): Plugin {
  return {
    name: "openzeppelin",
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    load: (id) => (id === `\0${ID}` ? archiveModule() : undefined),
  };
}

function archiveModule(): string {
  const folder = dirname(MANIFEST);
  const { version }: { version: string } = JSON.parse(readFileSync(MANIFEST, "utf8"));
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".sol"))
    .toSorted()
    .map((path) => [path.replaceAll(sep, "/"), readFileSync(join(folder, path), "utf8")]);
  return `export default ${JSON.stringify({ version, files: Object.fromEntries(files) })};`;
}
