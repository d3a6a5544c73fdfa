import type { Diagnostic } from "../text/diagnostic.ts";
import { editor, MarkerSeverity } from "./monaco.ts";
import { rangeOf } from "./ranges.ts";

export function showMarkers(model: editor.ITextModel, diagnostics: readonly Diagnostic[]): void {
  const markers = diagnostics.map((diagnostic) => markerOf(model, diagnostic));
  editor.setModelMarkers(model, "checker", markers);
}

function markerOf(model: editor.ITextModel, diagnostic: Diagnostic): editor.IMarkerData {
  const { severity, code, message, hint, span, related = [] } = diagnostic;
  return {
    ...rangeOf(model, span).toJSON(),
    severity: severity === "error" ? MarkerSeverity.Error : MarkerSeverity.Warning,
    code,
    message: hint === undefined ? message : `${message}\nHint: ${hint}`,
    relatedInformation: related.map((label) => ({
      ...rangeOf(model, label.span).toJSON(),
      resource: model.uri,
      message: label.message,
    })),
  };
}
