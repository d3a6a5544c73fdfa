import { create } from "zustand";
import type { Step } from "../../../chain/index.ts";
import { listSplices, spliceList } from "../../../text/splices.ts";
import { isSameData } from "../../model/steps/same-data.ts";
import { mergeSteps } from "../../model/workspace/merge.ts";
import {
  idOf,
  openFileOf,
  type Workspace,
  type WorkspaceFile,
} from "../../../workspace/workspace.ts";
import { useWorkspace } from "./workspace-store.ts";

/** The last thing that another tab has deleted from under this one: the open `file`, or else the workspace. */
export const useDeletedElsewhere = create<{ readonly file?: WorkspaceFile }>(() => ({}));

const fromOtherTabs = new WeakSet<WorkspaceFile>();

/** Whether this version of a file came from another tab, so that no undo here should take it back. */
export function isFromOtherTab(file: WorkspaceFile): boolean {
  return fromOtherTabs.has(file);
}

/**
 * Takes over the version of the open workspace that another tab has saved. What is unchanged stays
 * the same object, and this tab keeps its own file in view and its own changes to undo.
 */
export function adoptVersion(theirs: Workspace): void {
  const own = useWorkspace.getState();
  const adopt = (file: WorkspaceFile): WorkspaceFile => {
    const same = own.files.find((each) => isSameData(each, file));
    if (!same) fromOtherTabs.add(file);
    return same ?? file;
  };
  const [first, ...rest] = theirs.files;
  const files = isSameData(own.files, theirs.files)
    ? own.files
    : ([adopt(first), ...rest.map(adopt)] as const);
  const open = files.find((file) => idOf(file) === idOf(openFileOf(own)));

  const splices = listSplices(own.steps, theirs.steps, isSameData);
  const steps = splices.length > 0 ? spliceList(own.steps, splices) : own.steps;
  const earlierSteps =
    steps === own.steps ? own.earlierSteps : rebased(own.earlierSteps, own.steps, steps);
  useWorkspace.setState({
    name: theirs.name,
    files,
    openFile: (open ?? files[0]).name,
    steps,
    earlierSteps,
    isSaved: true,
  });
  if (!open) useDeletedElsewhere.setState({ file: openFileOf(own) }, true);
}

/** The earlier lists with the other tab's change in them, as far back as that is possible. */
function rebased(
  earlier: readonly (readonly Step[])[],
  from: readonly Step[],
  to: readonly Step[],
): (readonly Step[])[] {
  const last = earlier.at(-1);
  const merged = last && mergeSteps(from, last, to);
  return merged ? [...rebased(earlier.slice(0, -1), last, merged), merged] : [];
}
