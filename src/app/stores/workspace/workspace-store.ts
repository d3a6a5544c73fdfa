import { create } from "zustand";
import type { Step } from "../../../chain/index.ts";
import { stayingWithFiles, type Follower } from "../../model/steps/follow-program.ts";
import { mapSteps } from "../../model/steps/step-identity.ts";
import { workspaceOf, type Workspace, type WorkspaceFile } from "../../../workspace/workspace.ts";

interface WorkspaceState extends Workspace {
  /** The id under which it is saved. */
  readonly id: string;
  /** An example or a link is not saved until it is changed. */
  readonly isSaved: boolean;
  /** Goes up when another workspace takes this one's place. 0 until the first is there. */
  readonly opening: number;
  /** What `steps` was before each change, oldest first. Text has the editor's own history. */
  readonly earlierSteps: readonly (readonly Step[])[];
}

const UNDO_DEPTH = 100;

export const useWorkspace = create<WorkspaceState>(() => ({
  ...workspaceOf("", { name: "main.flow", text: "" }, []),
  id: "",
  isSaved: false,
  opening: 0,
  earlierSteps: [],
}));

/** Another version of the same workspace. */
export function replaceWorkspace(workspace: Workspace): void {
  useWorkspace.setState({ ...workspace, earlierSteps: [] });
}

/** Calls `listener` whenever another workspace takes this one's place. */
export function onOpening(listener: () => void): void {
  useWorkspace.subscribe((now, before) => now.opening !== before.opening && listener());
}

export function openFile(name: string): void {
  useWorkspace.setState({ openFile: name });
}

export function editFile(name: string, text: string, follower?: Follower): void {
  const { files } = useWorkspace.getState();
  const edit = (file: WorkspaceFile): WorkspaceFile =>
    file.name === name ? { ...file, text } : file;
  const [first, ...rest] = files;
  changeFiles({ files: [edit(first), ...rest.map(edit)] }, follower);
}

/** The steps follow, those that an undo would bring back included. */
export function changeFiles(
  change: Pick<Workspace, "files"> & Partial<Pick<Workspace, "openFile">>,
  follower?: Follower,
): void {
  const { files, steps, earlierSteps } = useWorkspace.getState();
  const follow = follower ?? stayingWithFiles(files, change.files);
  useWorkspace.setState({
    ...change,
    ...(follow && {
      steps: mapSteps(steps, follow),
      earlierSteps: earlierSteps.map((earlier) => mapSteps(earlier, follow)),
    }),
  });
}

export function changeSteps(change: (steps: readonly Step[]) => readonly Step[]): void {
  useWorkspace.setState(({ steps, earlierSteps }) => ({
    steps: change(steps),
    earlierSteps: [...earlierSteps, steps].slice(-UNDO_DEPTH),
  }));
}

export function undoStepChange(): void {
  useWorkspace.setState(({ steps, earlierSteps }) => ({
    steps: earlierSteps.at(-1) ?? steps,
    earlierSteps: earlierSteps.slice(0, -1),
  }));
}
