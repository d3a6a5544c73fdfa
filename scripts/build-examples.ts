// Vite loads this for `solc-plugin.ts`, since the examples and the grammar need its plugins.
import { exampleWorkspace } from "../src/app/model/course/example-texts.ts";
import { EXAMPLES } from "../src/app/model/course/examples.ts";
import { buildWorkspace } from "../src/chain/build/build-workspace.ts";
import type { Solc } from "../src/chain/build/solc.ts";

/** Asks of `solc` all that the page would ask for the examples. */
export function buildExamples(solc: Solc): void {
  for (const example of EXAMPLES) buildWorkspace(exampleWorkspace(example).files, solc);
}
