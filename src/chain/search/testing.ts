// For tests only.
import type { Step } from "../scenario/scenario.ts";
import { localRunner, runFiles, sourceFiles, type Files } from "../testing/index.ts";
import { search } from "./search.ts";
import type { SearchReport, SearchRequest } from "./types.ts";

/** Throws if the search is refused. */
export async function searchFiles(
  files: Files,
  request: Partial<SearchRequest> = {},
): Promise<SearchReport> {
  const report = await search(
    { files: sourceFiles(files), steps: [], seed: 1, calls: 50_000, ...request },
    localRunner,
  );
  if (!report.ok) throw new Error(report.message);
  return report.value;
}

/** The numbers of the steps that do not go as expected. */
export async function wrongSteps(files: Files, steps: readonly Step[] = []): Promise<number[]> {
  const report = await runFiles(files, steps);
  return report.steps.flatMap(({ asExpected }, index) => (asExpected ? [] : [index + 1]));
}
