import { expose } from "comlink";
import { compileWorkspace } from "../chain/build/compile-workspace.ts";
import { wrapSoljson, type Solc, type Soljson } from "../chain/build/solc.ts";
import type { Build, Emission } from "../chain/index.ts";
import { downloadScript, type Download } from "./download.ts";

let solc: Solc | undefined;

/** `soljson.js` is a classic script that fills a variable, so an export makes it a module. */
async function evaluate(script: Blob): Promise<Soljson> {
  const url = URL.createObjectURL(new Blob([script, "\nexport default Module;"], script));
  try {
    const loaded: { default: Soljson } = await import(/* @vite-ignore */ url);
    return loaded.default;
  } catch (cause) {
    throw new Error("It arrived damaged, or this browser cannot run it.", { cause });
  } finally {
    URL.revokeObjectURL(url);
  }
}

const api = {
  async load(soljson: Download, onProgress: (percent: number) => void): Promise<void> {
    solc ??= wrapSoljson(await evaluate(await downloadScript(soljson, onProgress)));
  },

  compile(emission: Emission): Build {
    if (!solc) throw new Error("The Solidity compiler is not loaded.");
    return compileWorkspace(emission, solc);
  },
};

export type SolcApi = typeof api;

expose(api);
