import type { SourceFile, Step } from "../../../chain/index.ts";
import type { SearchRequest } from "../../../chain/search/types.ts";
import { importableBy } from "../../../text/importable.ts";
import type { Workspace } from "../../../workspace/workspace.ts";
import type { SearchAim } from "../../stores/view/search-dialog.ts";

/** The file that a search is about stands first, since that is what it deploys if no step does. */
export function requestFor(
  { twins }: SearchAim,
  workspace: Workspace,
  seed: number,
): SearchRequest {
  const { steps, openFile } = workspace;
  const all = workspace.files.map(({ name, text }) => ({ name, text }));
  const startingWith = (first: string): SourceFile[] => [
    ...all.filter(({ name }) => name === first),
    ...all.filter(({ name }) => name !== first),
  ];
  if (!twins) return { files: startingWith(openFile), steps, seed };
  const { left, right } = twins;
  const needsLeft = (file: SourceFile): boolean =>
    [file, ...importableBy(file, all)].some(({ name }) => name === left);
  const onLeft = (step: Step): Step =>
    "deploy" in step ? { ...step, deploy: step.deploy.replace(`${right}:`, "") } : step;
  return {
    files: startingWith(left),
    against: startingWith(right).filter((file) => !needsLeft(file)),
    againstName: right,
    seeksOnlyDifferences: true,
    steps: steps.map(onLeft),
    seed,
  };
}
