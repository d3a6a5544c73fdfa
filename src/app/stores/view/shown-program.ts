// Which program the Solidity tab shows.
import { create } from "zustand";
import type { EmittedProgram } from "../../../chain/index.ts";
import { openFileOf } from "../../../workspace/workspace.ts";
import { usePipeline } from "../pipeline/pipeline-store.ts";
import { openFile, useWorkspace } from "../workspace/workspace-store.ts";

/** A line of the Solidity of `program` has led to `file`, which it imports. */
const useTrace = create<{ readonly program: string; readonly file: string } | undefined>(
  () => undefined,
);

useWorkspace.subscribe((now, before) => {
  if (now.opening !== before.opening || now.openFile !== useTrace.getState()?.file)
    useTrace.setState(undefined, true);
});

/** Opens one of a program's files, and keeps that program's Solidity in view. */
export function traceInto(program: string, file: string): void {
  useTrace.setState({ program, file }, true);
  openFile(file);
}

export function shownProgram(): EmittedProgram | undefined {
  const { name } = openFileOf(useWorkspace.getState());
  return choose(usePipeline.getState().solidity?.programs, useTrace.getState()?.program, name);
}

export function useShownProgram(): EmittedProgram | undefined {
  const name = useWorkspace((workspace) => openFileOf(workspace).name);
  const traced = useTrace((trace) => trace?.program);
  return usePipeline(({ solidity }) => choose(solidity?.programs, traced, name));
}

function choose(
  programs: readonly EmittedProgram[] = [],
  traced: string | undefined,
  open: string,
): EmittedProgram | undefined {
  return programs.find(({ name }) => name === traced) ?? programs.find(({ name }) => name === open);
}
