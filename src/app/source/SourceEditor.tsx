import { useEffect, type ReactNode } from "react";
import type { CodeViewOptions } from "../../editor/code-view.ts";
import { useFlowMarks } from "../flows/use-flow-marks.ts";
import { isStale, useFreshness } from "../pipeline/freshness.ts";
import { usePipeline } from "../pipeline/pipeline-store.ts";
import { useView } from "../shell/view-store.ts";
import { useCodeView } from "../ui/use-code-view.ts";
import { editFile, useWorkspace } from "../workspace/workspace-store.ts";
import { openFileOf } from "../workspace/workspace.ts";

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
