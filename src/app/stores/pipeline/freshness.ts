import { useDeferredValue } from "react";
import type { SourceFile } from "../../../chain/index.ts";
import { hasErrors } from "../../../text/diagnostic.ts";
import { isScilla } from "../../../text/source-file.ts";
import { useWorkspace } from "../workspace/workspace-store.ts";
import { usePipeline, type PipelineState } from "./pipeline-store.ts";

/**
 * Whether a result is of the editor's current text. Errors and faults keep it out of date. A
 * `preview` is of the current text, but has yet to run on the EVM.
 */
export type Freshness = "current" | "preview" | "updating" | "errors" | "fault";

export type ResultKind = "solidity" | "build" | "run";

export function freshnessOf(
  kind: ResultKind,
  state: PipelineState,
  files: readonly SourceFile[],
): Freshness {
  if (state[kind]?.files === files) {
    if (kind !== "run" || state.run?.isOnEvm) return "current";
    if (!state.run?.isWaiting) return "preview";
  }
  const diagnostics = files
    .filter((file) => !isScilla(file))
    .flatMap(({ name }) => state.diagnoses.get(name)?.diagnostics ?? []);
  if (hasErrors(diagnostics)) return "errors";
  return state.fault || (kind !== "solidity" && cannotRun(state)) ? "fault" : "updating";
}

export function cannotRun({ isStopped, solc }: PipelineState): boolean {
  return isStopped || solc.kind === "failed";
}

export function useFreshness(kind: ResultKind): Freshness {
  const files = useWorkspace((workspace) => workspace.files);
  return usePipeline((state) => freshnessOf(kind, state, files));
}

/** It lags, so that a keystroke's problems are drawn before all the results turn grey. */
export function useIsStale(kind: ResultKind): boolean {
  const files = useWorkspace((workspace) => workspace.files);
  return useDeferredValue(usePipeline((state) => isStale(freshnessOf(kind, state, files))));
}

/** The result, unless the text has changed since. */
export function useIfCurrent<Kind extends ResultKind>(kind: Kind): PipelineState[Kind] | undefined {
  const result = usePipeline((state) => state[kind]);
  return useWorkspace(({ files }) => (result?.files === files ? result : undefined));
}

export function isStale(freshness: Freshness): boolean {
  return freshness === "errors" || freshness === "fault";
}
