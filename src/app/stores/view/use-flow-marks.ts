import { useEffect, useRef } from "react";
import type { Step } from "../../../chain/index.ts";
import type { CodeView } from "../../../editor/code-view.ts";
import { usePipeline } from "../pipeline/pipeline-store.ts";
import { openFile, useWorkspace } from "../workspace/workspace-store.ts";
import { lineMarksOf } from "./line-marks.ts";
import { usePlayback } from "./playback.ts";
import { useSelection } from "./selection.ts";

/**
 * Lights the lines of the selected step's flows, or that of the flow being stepped through. The
 * marks then follow edits by themselves.
 */
export function useFlowMarks(view: CodeView | undefined, fileName: string): void {
  const { step, outcome } = useSelection();
  const { moves, position } = usePlayback(outcome);
  const move = position === undefined ? undefined : moves[position];
  const ranFiles = usePipeline(({ run }) => run?.files);
  const revealed = useRef<Step>(undefined);

  useEffect(() => {
    if (move && useWorkspace.getState().files.some(({ name }) => name === move.file))
      openFile(move.file);
  }, [move]);

  useEffect(() => {
    if (!view) return;
    const spansHold = ranFiles === useWorkspace.getState().files;
    if (move) {
      const isHere = spansHold && move.file === fileName;
      view.markLines(
        "flows",
        isHere ? [{ span: move.span, tone: move.failed ? "failed" : "active" }] : [],
      );
      if (isHere) view.reveal(move.span);
      return;
    }
    const marks = outcome && spansHold ? lineMarksOf(outcome, fileName) : [];
    view.markLines("flows", marks);
    // Only for a newly selected step: a replay must not scroll away from what is being typed.
    if (!outcome || revealed.current === step) return;
    revealed.current = step;
    const failure = marks.find(({ tone }) => tone === "failed");
    if (failure) view.reveal(failure.span);
  }, [view, fileName, step, outcome, move, ranFiles]);
}
