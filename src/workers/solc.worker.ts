import { expose } from "comlink";
import { compileWorkspaceFrom } from "../chain/build/compile-workspace.ts";
import { inputHash } from "../chain/build/input-hash.ts";
import {
  wrapSoljson,
  type Solc,
  type SolcInput,
  type SolcOutput,
  type Soljson,
} from "../chain/build/solc.ts";
import type { Build, Emission } from "../chain/index.ts";
import type { OpenZeppelinArchive } from "../chain/packages/package-file.ts";
import { inOpenZeppelin } from "../chain/packages/package-paths.ts";
import { solidityImports } from "../text/solidity-imports.ts";
import type { Download } from "./download.ts";
import { OutputCache } from "./output-cache.ts";
import { quietly } from "./quietly.ts";
import { loadCachedScript } from "./script-cache.ts";

/** Set by `scripts/solc-plugin.ts`. The outputs for the examples stand beside this worker's code. */
declare const PRECOMPILED: { readonly solcVersion: string; readonly hashes: readonly string[] };

/** In milliseconds. After that, solc is the surer way. */
const FETCH_LIMIT = 15_000;

let solc: Solc | undefined;
const cache = new OutputCache();

/** As JSON. A host may answer for a missing file with a page of its own. */
async function fetchPrecompiled(hash: string): Promise<string | undefined> {
  if (!PRECOMPILED.hashes.includes(hash)) return undefined;
  const signal = AbortSignal.timeout(FETCH_LIMIT);
  const response = await fetch(new URL(`compiled/${hash}.json`, location.href), { signal });
  return response.ok ? response.text() : undefined;
}

async function outputFor(input: SolcInput): Promise<SolcOutput | undefined> {
  const hash = inputHash(PRECOMPILED.solcVersion, input);
  const kept = await parsed(() => cache.read(hash));
  if (kept) return kept;
  const output = (await parsed(() => fetchPrecompiled(hash))) ?? solc?.(input);
  if (output) void cache.write(hash, JSON.stringify(output));
  return output;
}

function parsed(read: () => Promise<string | undefined>): Promise<SolcOutput | undefined> {
  return quietly(async () => {
    const output: SolcOutput = JSON.parse((await read()) ?? "");
    return output;
  });
}

/** `soljson.js` is a classic script that fills a variable, so an export makes it a module. */
async function evaluate(script: Blob): Promise<Solc> {
  const url = URL.createObjectURL(
    new Blob([script, "\nexport default Module;"], { type: "text/javascript" }),
  );
  try {
    const loaded: { default: Soljson } = await import(/* @vite-ignore */ url);
    return wrapSoljson(loaded.default);
  } catch (cause) {
    throw new Error("It arrived damaged, or this browser cannot run it.", { cause });
  } finally {
    URL.revokeObjectURL(url);
  }
}

/** OpenZeppelin's sources are fetched when a file first imports one. */
async function archiveFor({ solidityFiles }: Emission): Promise<OpenZeppelinArchive | undefined> {
  if (!solidityFiles.some(({ text }) => solidityImports(text).some(inOpenZeppelin)))
    return undefined;
  const archive = await import("virtual:openzeppelin").catch((cause: unknown) => {
    throw new Error("OpenZeppelin's contracts could not be fetched. Check your connection.", {
      cause,
    });
  });
  return archive.default;
}

const api = {
  async load(soljson: Download, onProgress: (percent: number) => void): Promise<void> {
    solc ??= await loadCachedScript(soljson, evaluate, onProgress);
  },

  /** Nothing if that takes solc, and it is not loaded. */
  async compile(emission: Emission): Promise<Build | undefined> {
    return compileWorkspaceFrom(emission, outputFor, await archiveFor(emission));
  },
};

export type SolcApi = typeof api;

expose(api);
