import { otherFileOf, type Diagnostic } from "../text/diagnostic.ts";
import { Lines } from "../text/lines.ts";
import { textOfFile, type SourceFile } from "../text/source-file.ts";
import { uriOfFile } from "./file-uri.ts";
import { editor, MarkerSeverity } from "./monaco.ts";
import { rangeIn, rangeOf } from "./ranges.ts";

/** A text's problems, with the other files that their labels may point into. */
export interface CheckedFile {
  readonly text: string;
  readonly imports?: readonly SourceFile[];
  readonly diagnostics: readonly Diagnostic[];
}

export function showMarkers(
  model: editor.ITextModel,
  { diagnostics, imports = [] }: CheckedFile,
): void {
  const markers = diagnostics.map((diagnostic) => markerOf(model, diagnostic, imports));
  editor.setModelMarkers(model, "checker", markers);
}

function markerOf(
  model: editor.ITextModel,
  diagnostic: Diagnostic,
  imports: readonly SourceFile[],
): editor.IMarkerData {
  const { severity, code, message, hint, span, related = [] } = diagnostic;
  return {
    ...rangeOf(model, span).toJSON(),
    severity: severity === "error" ? MarkerSeverity.Error : MarkerSeverity.Warning,
    code,
    message: hint === undefined ? message : `${message}\nHint: ${hint}`,
    relatedInformation: related.map((label) => {
      const file = otherFileOf(label, diagnostic);
      const range = file
        ? rangeIn(new Lines(textOfFile(imports, file)), label.span)
        : rangeOf(model, label.span);
      const resource = file ? uriOfFile(file) : model.uri;
      return { ...range.toJSON(), resource, message: label.message };
    }),
  };
}
