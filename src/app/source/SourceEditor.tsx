import { useEffect, useRef, type ReactNode } from "react";
import type { Step } from "../../chain/index.ts";
import type { CodeView, CodeViewOptions } from "../../editor/code-view.ts";
import { isStale, useFreshness } from "../pipeline/freshness.ts";
import { usePipeline } from "../pipeline/pipeline-store.ts";
import { useSelection } from "../scenario/selection.ts";
import { useView } from "../shell/view-store.ts";
import { useCodeView } from "../ui/use-code-view.ts";
import { editFile, useWorkspace } from "../workspace/workspace-store.ts";
import { openFileOf } from "../workspace/workspace.ts";
import { lineMarksOf } from "./line-marks.ts";

const OPTIONS: CodeViewOptions = {
  label: "Program. Press Escape, then Tab, to leave.",
  onEdit: editFile,
};

export function SourceEditor(): ReactNode {
  const file = useWorkspace(openFileOf);
  const { container, view } = useCodeView(OPTIONS, file);
  const diagnosis = usePipeline(({ diagnoses }) => diagnoses.get(file.name));
  const stale = isStale(useFreshness("run"));
  const destination = useView((state) => state.destination);

  useEffect(() => {
    if (diagnosis) view?.showDiagnostics(diagnosis.text, diagnosis.diagnostics);
  }, [view, diagnosis]);

  useEffect(() => {
    if (!view || !destination) return;
    view.goTo(destination);
    useView.setState({ destination: undefined });
  }, [view, destination]);

  useFlowMarks(view, file.name);
  return <div ref={container} className="code-view" data-stale-marks={stale} />;
}

/** Lights the lines of the selected step's flows. The marks then follow edits by themselves. */
function useFlowMarks(view: CodeView | undefined, fileName: string): void {
  const { step, outcome } = useSelection();
  const ranFiles = usePipeline(({ run }) => run?.files);
  const revealed = useRef<Step>(undefined);
  useEffect(() => {
    if (!view) return;
    const spansHold = ranFiles === useWorkspace.getState().files;
    const marks = outcome && spansHold ? lineMarksOf(outcome, fileName) : [];
    view.markLines(marks);
    // Only for a newly selected step: a replay must not scroll away from what is being typed.
    if (!outcome || revealed.current === step) return;
    revealed.current = step;
    const failure = marks.find(({ tone }) => tone === "failed");
    if (failure) view.reveal(failure.span);
  }, [view, fileName, step, outcome, ranFiles]);
}
