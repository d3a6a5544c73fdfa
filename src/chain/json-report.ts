import { hasErrors } from "../text/diagnostic.ts";
import type { Fix, Label } from "../text/diagnostic.ts";
import { Lines } from "../text/lines.ts";
import { offsetsOf } from "../text/span.ts";
import type { Span } from "../text/span.ts";
import type { FileDiagnostic, SourceFile } from "./build/types.ts";
import type { RunReport } from "./session/types.ts";

export interface LocatedDiagnostic extends FileDiagnostic {
  readonly line: number;
  readonly column: number;
}

/** What `psamathe check --json` prints. */
export interface CheckReport {
  readonly ok: boolean;
  readonly diagnostics: readonly LocatedDiagnostic[];
}

/** What `psamathe run --json` prints. It is `ok` without errors, a failed script or an unexpected step. */
export interface JsonReport extends CheckReport, RunReport {}

export function locateDiagnostics(
  diagnostics: readonly FileDiagnostic[],
  files: readonly SourceFile[],
): LocatedDiagnostic[] {
  const lines = new Map(files.map(({ name, text }) => [name, new Lines(text)]));
  return diagnostics.map(({ file, ...diagnostic }) => ({
    file,
    ...(lines.get(file) ?? new Lines("")).positionAt(diagnostic.span.from),
    ...diagnostic,
    span: offsetsOf(diagnostic.span),
    ...(diagnostic.related && { related: diagnostic.related.map((label) => labelIn(file, label)) }),
    ...(diagnostic.fix && { fix: fixWithOffsets(diagnostic.fix) }),
    ...(diagnostic.otherFixes && { otherFixes: diagnostic.otherFixes.map(fixWithOffsets) }),
  }));
}

/** A label names its file only where that is another one. */
function labelIn(file: string, label: Label): Label & { file?: string } {
  const own = "file" in label.span && typeof label.span.file === "string" ? label.span.file : file;
  return { ...withOffsets(label), ...(own !== file && { file: own }) };
}

function fixWithOffsets(fix: Fix): Fix {
  return { ...fix, edits: fix.edits.map(withOffsets) };
}

function withOffsets<Item extends { readonly span: Span }>(
  item: Item,
): Omit<Item, "span"> & { span: Span } {
  return { ...item, span: offsetsOf(item.span) };
}

export function checkReport(
  files: readonly SourceFile[],
  diagnostics: readonly FileDiagnostic[],
): CheckReport {
  return { ok: !hasErrors(diagnostics), diagnostics: locateDiagnostics(diagnostics, files) };
}

export function jsonReport(
  files: readonly SourceFile[],
  diagnostics: readonly FileDiagnostic[],
  run: RunReport = { steps: [] },
): JsonReport {
  const ranWell = run.script?.ok !== false && run.steps.every(({ asExpected }) => asExpected);
  const checked = checkReport(files, diagnostics);
  return { ...checked, ok: checked.ok && ranWell, ...run };
}
