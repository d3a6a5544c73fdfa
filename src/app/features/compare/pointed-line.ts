import { create } from "zustand";
import { isSolidity } from "../../../text/source-file.ts";
import type { Span } from "../../../text/span.ts";
import { placeNow } from "../../model/workspace/place-now.ts";
import type { WorkspaceFile } from "../../../workspace/workspace.ts";
import { usePair } from "../../stores/view/pair.ts";
import { onOpening, useWorkspace } from "../../stores/workspace/workspace-store.ts";

interface PointedLine {
  readonly file: string;
  readonly span: Span;
  readonly tone: "active" | "failed";
}

/** The line that a failure or a flow has led to, in one of the two editors. */
export const usePointedLine = create<PointedLine | undefined>(() => undefined);

onOpening(() => usePointedLine.setState(undefined, true));

/** Lights the line if its file is in view. */
export function pointAt(ran: WorkspaceFile, span: Span, tone: PointedLine["tone"]): void {
  const place = placeNow(useWorkspace.getState().files, ran, span);
  usePointedLine.setState(place && { file: place.file.name, span: place.span, tone }, true);
}

/** Brings its file into view too, so that a link does not leave the comparison. */
export function showLine(
  ran: WorkspaceFile,
  span: Span,
  tone: PointedLine["tone"] = "failed",
): void {
  pointAt(ran, span, tone);
  const name = usePointedLine.getState()?.file;
  if (name !== undefined) usePair.setState({ [isSolidity({ name }) ? "right" : "left"]: name });
}
