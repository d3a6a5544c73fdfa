import { createRequire } from "node:module";
import { type Solc, type Soljson, wrapSoljson } from "../chain/build/solc.ts";

let loaded: Solc | undefined;

/** The installed solc. It takes a second or two to load, so that waits for its first use. */
export const nodeSolc: Solc = (input) => {
  loaded ??= wrapSoljson(createRequire(import.meta.url)("solc/soljson.js") as Soljson);
  return loaded(input);
};
