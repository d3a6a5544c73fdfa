import type { FileDiagnostic, SourceFile } from "../chain/build/types.ts";
import { renderDiagnostic } from "../text/render.ts";
import { counted, grouped, listed } from "../text/words.ts";

/** Nobody reads further, and `--json` has them all. */
const MAX_SHOWN = 100;

/** Each diagnostic with its excerpt, then how many there are. Empty if there are none. */
export function printDiagnostics(
  diagnostics: readonly FileDiagnostic[],
  files: readonly SourceFile[],
  colour: boolean,
): string {
  if (diagnostics.length === 0) return "";
  const excerpts = diagnostics.slice(0, MAX_SHOWN).map((diagnostic) => {
    const text = files.find(({ name }) => name === diagnostic.file)?.text ?? "";
    return renderDiagnostic(diagnostic, { file: diagnostic.file, text }, { colour, others: files });
  });
  const counts = ["error", "warning"].flatMap((severity) => {
    const { length } = diagnostics.filter((diagnostic) => diagnostic.severity === severity);
    return length > 0 ? counted(length, severity) : [];
  });
  const cut = diagnostics.length > MAX_SHOWN ? `; the first ${grouped(MAX_SHOWN)} are shown` : "";
  return [...excerpts, `Found ${listed(counts)}${cut}.`].join("\n\n");
}
