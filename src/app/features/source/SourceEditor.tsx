import { useEffect, useLayoutEffect, type ReactNode } from "react";
import type { CodeView, CodeViewOptions } from "../../../editor/code-view.ts";
import { openFileOf } from "../../../workspace/workspace.ts";
import { useIsStale } from "../../stores/pipeline/freshness.ts";
import { useDiagnoses } from "../../stores/pipeline/use-diagnoses.ts";
import { EDITING } from "../../stores/view/editing.ts";
import { useFlowMarks } from "../../stores/view/use-flow-marks.ts";
import { followCursorIn, useLinkedLines } from "../../stores/view/use-linked-lines.ts";
import { goToSource, useView } from "../../stores/view/view-store.ts";
import { shownFile } from "../../stores/workspace/shown-file.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { useCodeView } from "../../widgets/controls/use-code-view.ts";

const OPTIONS: CodeViewOptions = {
  label: "Program. Press Escape, then Tab, to leave.",
  ...EDITING,
  onGoTo: goToSource,
  onCursor: followCursorIn("source"),
};

interface SourceEditorProps {
  readonly onView: (view: CodeView | undefined) => void;
}

/**
 * Shows the open file, with its problems and its lit lines. Each keystroke renders it, so it stands
 * apart from the tabs and menus around it.
 */
export function SourceEditor({ onView }: SourceEditorProps): ReactNode {
  const file = useWorkspace(openFileOf);
  const files = useWorkspace((workspace) => workspace.files);
  const { container, view } = useCodeView(OPTIONS, shownFile(file));
  const diagnosis = useDiagnoses().find(({ name }) => name === file.name);
  const hasStaleMarks = useIsStale("run");
  const destination = useView((state) => state.destination);

  useLayoutEffect(() => onView(view), [view, onView]);
  useLayoutEffect(() => view?.keep(files.map(shownFile)), [view, files]);

  useEffect(() => {
    if (diagnosis) view?.showDiagnostics(diagnosis);
  }, [view, diagnosis]);

  useEffect(() => {
    if (!view || !destination) return;
    view.goTo(destination);
    useView.setState({ destination: undefined });
  }, [view, destination]);

  useFlowMarks(view, file.name);
  useLinkedLines(view, "source");
  return <div ref={container} className="code-view" data-stale-marks={hasStaleMarks} />;
}
