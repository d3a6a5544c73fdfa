import { createRequire } from "node:module";
import { OUT_OF_STACK, type Solc, type Soljson, wrapSoljson } from "../chain/build/solc.ts";
import { isStackOverflow } from "../text/limits.ts";

let loaded: Solc | undefined;

/** The installed solc. It takes a second or two to load, so that waits for its first use. */
export const nodeSolc: Solc = (input) => {
  try {
    return (loaded ??= load())(input);
  } catch (error) {
    // Once it has been cut short, it refuses every later input.
    loaded = undefined;
    if (isStackOverflow(error)) return { errors: [OUT_OF_STACK] };
    throw error;
  }
};

function load(): Solc {
  const require = createRequire(import.meta.url);
  const path = require.resolve("solc/soljson.js");
  const soljson: Soljson = require(path);
  delete require.cache[path];
  return wrapSoljson(soljson);
}
