import type { FileDiagnostic, SourceFile } from "./types.ts";
import { Lines } from "../../text/lines.ts";

export function firstError(
  diagnostics: readonly FileDiagnostic[],
  files: readonly SourceFile[],
): (FileDiagnostic & { readonly line: number }) | undefined {
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (!error) return undefined;
  const text = files.find(({ name }) => name === error.file)?.text ?? "";
  return { ...error, line: new Lines(text).positionAt(error.span.from).line };
}
