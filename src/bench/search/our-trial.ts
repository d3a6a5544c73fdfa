import { buildWorkspace } from "../../chain/index.ts";
import type { Build, SourceFile, Step } from "../../chain/index.ts";
import { search } from "../../chain/search/search.ts";
import { nodeSolc } from "../../api/load-solc.ts";
import type { Bounds, Trial } from "./trial.ts";

/** `invariants` are the views that a finding in Solidity calls to show itself, which are no part of its length. */
export async function ourTrial(
  files: readonly SourceFile[],
  deployments: readonly Step[],
  bounds: Bounds,
  invariants: readonly string[] = [],
): Promise<Trial> {
  // Solc's answers are kept, so it takes none of the search's own seconds.
  buildWorkspace(files, nodeSolc);
  let building = 0;
  const build = (asked: readonly SourceFile[]): Promise<Build> => {
    const start = performance.now();
    const built = buildWorkspace(asked, nodeSolc);
    building += performance.now() - start;
    return Promise.resolve(built);
  };

  const start = performance.now();
  const report = await search({ files, steps: deployments, ...bounds }, { build });
  const seconds = (performance.now() - start - building) / 1000;
  if (!report.ok) throw new Error(report.message);
  const { tried, found } = report.value;
  const steps = found?.scenario.steps
    .slice(deployments.length)
    .filter((step) => !("call" in step && invariants.includes(step.call)));
  return { seconds, tried, length: steps?.length };
}
