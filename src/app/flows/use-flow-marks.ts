import { useEffect, useRef } from "react";
import type { Step } from "../../chain/index.ts";
import type { CodeView } from "../../editor/code-view.ts";
import { usePipeline } from "../pipeline/pipeline-store.ts";
import { useSelection } from "../scenario/selection.ts";
import { useWorkspace } from "../workspace/workspace-store.ts";
import { lineMarksOf } from "./line-marks.ts";

/** Lights the lines of the selected step's flows. The marks then follow edits by themselves. */
export function useFlowMarks(view: CodeView | undefined, fileName: string): void {
  const { step, outcome } = useSelection();
  const ranFiles = usePipeline(({ run }) => run?.files);
  const revealed = useRef<Step>(undefined);
  useEffect(() => {
    if (!view) return;
    const spansHold = ranFiles === useWorkspace.getState().files;
    const marks = outcome && spansHold ? lineMarksOf(outcome, fileName) : [];
    view.markLines("flows", marks);
    // Only for a newly selected step: a replay must not scroll away from what is being typed.
    if (!outcome || revealed.current === step) return;
    revealed.current = step;
    const failure = marks.find(({ tone }) => tone === "failed");
    if (failure) view.reveal(failure.span);
  }, [view, fileName, step, outcome, ranFiles]);
}
