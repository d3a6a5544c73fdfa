import { useEffect, useLayoutEffect, type RefObject } from "react";
import type { CodeView, CodeViewOptions } from "../../../editor/code-view.ts";
import { openFileOf } from "../../model/workspace/workspace.ts";
import { useIsStale } from "../../stores/pipeline/freshness.ts";
import { useDiagnoses } from "../../stores/pipeline/use-diagnoses.ts";
import { useFlowMarks } from "../../stores/view/use-flow-marks.ts";
import { followCursorIn, useLinkedLines } from "../../stores/view/use-linked-lines.ts";
import { useView } from "../../stores/view/view-store.ts";
import { EDITING, shownFile } from "../../stores/workspace/shown-file.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { useCodeView } from "../../widgets/controls/use-code-view.ts";

const OPTIONS: CodeViewOptions = {
  label: "Program. Press Escape, then Tab, to leave.",
  ...EDITING,
  onCursor: followCursorIn("source"),
};

interface SourceEditor {
  readonly container: RefObject<HTMLDivElement | null>;
  readonly view: CodeView | undefined;
  /** The lit flows are those of an earlier text. */
  readonly hasStaleMarks: boolean;
}

/** Keeps an editor showing the open file, with its problems and its lit lines. */
export function useSourceEditor(): SourceEditor {
  const file = useWorkspace(openFileOf);
  const files = useWorkspace((workspace) => workspace.files);
  const { container, view } = useCodeView(OPTIONS, shownFile(file));
  const diagnosis = useDiagnoses().find(({ name }) => name === file.name);
  const hasStaleMarks = useIsStale("run");
  const destination = useView((state) => state.destination);

  useLayoutEffect(() => view?.keep(files.map(shownFile)), [view, files]);

  useEffect(() => {
    if (diagnosis) view?.showDiagnostics(diagnosis.text, diagnosis.diagnostics);
  }, [view, diagnosis]);

  useEffect(() => {
    if (!view || !destination) return;
    view.goTo(destination);
    useView.setState({ destination: undefined });
  }, [view, destination]);

  useFlowMarks(view, file.name);
  useLinkedLines(view, "source");
  return { container, view, hasStaleMarks };
}
