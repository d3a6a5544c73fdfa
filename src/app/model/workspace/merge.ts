import type { Step } from "../../../chain/index.ts";
import { MAX_STEPS } from "../../../chain/scenario/index.ts";
import { listSplices, mergeSplices, mergeTexts, spliceList } from "../../../text/splices.ts";
import { isSameData } from "../steps/same-data.ts";
import { idOf, type Workspace, type WorkspaceFile } from "../../../workspace/workspace.ts";

/** `base` with the changes of both. Nothing if both have rewritten the same text or steps. */
export function mergeWorkspaces(
  base: Workspace,
  ours: Workspace,
  theirs: Workspace,
): Workspace | undefined {
  const [first, ...rest] = mergeFiles(base.files, ours.files, theirs.files) ?? [];
  const steps = mergeSteps(base.steps, ours.steps, theirs.steps);
  if (!first || !steps) return undefined;
  const name = ours.name === base.name ? theirs.name : ours.name;
  return { name, files: [first, ...rest], openFile: ours.openFile, steps };
}

export function mergeSteps(
  base: readonly Step[],
  ours: readonly Step[],
  theirs: readonly Step[],
): Step[] | undefined {
  const splices = mergeSplices(
    listSplices(base, theirs, isSameData),
    listSplices(base, ours, isSameData),
  );
  const steps = splices && spliceList(base, splices);
  return steps && steps.length <= MAX_STEPS ? steps : undefined;
}

function mergeFiles(
  base: readonly WorkspaceFile[],
  ours: readonly WorkspaceFile[],
  theirs: readonly WorkspaceFile[],
): WorkspaceFile[] | undefined {
  const merged: WorkspaceFile[] = [];
  for (const id of new Set([...theirs, ...ours].map(idOf))) {
    const [was, own, other] = [base, ours, theirs].map((files) =>
      files.find((file) => idOf(file) === id),
    );
    if (!own || !other) {
      // A file that one has deleted stays if the other has changed it.
      const remaining = own ?? other;
      if (remaining && !isSameData(remaining, was)) merged.push(remaining);
      continue;
    }
    const text = was
      ? mergeTexts(was.text, other.text, own.text)
      : own.text === other.text
        ? own.text
        : undefined;
    if (text === undefined) return undefined;
    merged.push({ ...(own.name === was?.name ? other : own), text });
  }
  return merged;
}
