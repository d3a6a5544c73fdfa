import { expose } from "comlink";
import { compileWorkspace } from "../chain/build/compile-workspace.ts";
import { wrapSoljson, type Solc, type Soljson } from "../chain/build/solc.ts";
import type { Build, Emission } from "../chain/index.ts";
import type { Download } from "./download.ts";
import { loadCachedScript } from "./script-cache.ts";

let solc: Solc | undefined;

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

const api = {
  async load(soljson: Download, onProgress: (percent: number) => void): Promise<void> {
    solc ??= await loadCachedScript(soljson, evaluate, onProgress);
  },

  compile(emission: Emission): Build {
    if (!solc) throw new Error("The Solidity compiler is not loaded.");
    return compileWorkspace(emission, solc);
  },
};

export type SolcApi = typeof api;

expose(api);
