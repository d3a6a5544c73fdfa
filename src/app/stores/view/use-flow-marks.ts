import { useEffect, useRef } from "react";
import type { CodeView } from "../../../editor/code-view.ts";
import type { Span } from "../../../text/span.ts";
import { identityOf } from "../../model/steps/step-identity.ts";
import { placeNow, type Place } from "../../model/workspace/place-now.ts";
import type { WorkspaceFile } from "../../../workspace/workspace.ts";
import { openFile, useWorkspace } from "../workspace/workspace-store.ts";
import { lineMarksOf, type Located } from "./line-marks.ts";
import { usePlayback } from "./playback.ts";
import { useIsSelectionWaiting, useSelection } from "./selection.ts";

/**
 * Lights the lines of the selected step's flows, or that of the flow being stepped through. The
 * marks then follow edits by themselves.
 */
export function useFlowMarks(view: CodeView | undefined, fileName: string): void {
  const { step, outcome, files: ranFiles } = useSelection();
  const { moves, position } = usePlayback(outcome);
  const move = position === undefined ? undefined : moves[position];

  const isWaiting = useIsSelectionWaiting();
  const revealed = useRef<number>(undefined);
  const identity = step && identityOf(step);

  useEffect(() => {
    const place = move?.at && currentPlace(move.at, ranFiles);
    if (place) openFile(place.file.name);
  }, [move, ranFiles]);

  useEffect(() => {
    if (!view) return;
    const here = (location: Located): Span | undefined => {
      const place = currentPlace(location, ranFiles);
      return place?.file.name === fileName ? place.span : undefined;
    };
    if (move) {
      const span = move.at && here(move.at);
      view.markLines(
        "flows",
        span ? [{ span, tone: move.outcome === "failed" ? "failed" : "active" }] : [],
      );
      if (span) view.reveal(span);
      return;
    }
    const marks = outcome && !isWaiting ? lineMarksOf(outcome, here) : [];
    view.markLines("flows", marks);
    // Only for a newly selected step: a replay must not scroll away from what is being typed.
    if (!outcome || revealed.current === identity) return;
    revealed.current = identity;
    const failure = marks.find(({ tone }) => tone === "failed");
    if (failure) view.reveal(failure.span);
  }, [view, fileName, identity, outcome, move, ranFiles, isWaiting]);
}

/** The run may be of an earlier text. */
function currentPlace(
  { file, span }: Located,
  ranFiles: readonly WorkspaceFile[] = [],
): Place | undefined {
  const ran = ranFiles.find(({ name }) => name === file);
  return ran && placeNow(useWorkspace.getState().files, ran, span);
}
