import type { FileDiagnostic, SourceFile } from "../../../chain/index.ts";
import type { Diagnostic } from "../../../text/diagnostic.ts";
import { areSameFiles, importableBy } from "../../../text/importable.ts";
import { isScilla } from "../../../text/source-file.ts";
import { usePipeline, type Diagnosis } from "./pipeline-store.ts";

export function isDiagnosed({ name, text }: SourceFile, imports: readonly SourceFile[]): boolean {
  const known = usePipeline.getState().diagnoses.get(name);
  return known?.text === text && areSameFiles(known.imports ?? [], imports);
}

export function diagnose(
  file: SourceFile,
  imports: readonly SourceFile[],
  diagnostics: readonly Diagnostic[],
): void {
  usePipeline.setState(({ diagnoses }) => ({
    diagnoses: new Map(diagnoses).set(file.name, { ...file, imports, diagnostics }),
  }));
}

/** A file whose problems are as they were keeps its diagnosis, so nothing is drawn again. */
export function diagnoseAll(
  files: readonly SourceFile[],
  diagnostics: readonly FileDiagnostic[],
  keep: typeof isDiagnosed = () => false,
): void {
  const { diagnoses } = usePipeline.getState();
  const next = files.flatMap((file): Diagnosis | [] => {
    const known = diagnoses.get(file.name);
    // A build says nothing of these.
    if (isScilla(file)) return known ?? [];
    const found = diagnostics.filter((each) => each.file === file.name);
    const imports = importableBy(file, files);
    const isSame = known && isDiagnosed(file, imports) && spell(known.diagnostics) === spell(found);
    return known && (isSame || keep(file, imports))
      ? known
      : { ...file, imports, diagnostics: found };
  });
  if (next.length === diagnoses.size && next.every((d) => d === diagnoses.get(d.name))) return;
  usePipeline.setState({ diagnoses: new Map(next.map((each) => [each.name, each])) });
}

function spell(diagnostics: readonly Diagnostic[]): string {
  return JSON.stringify(diagnostics, (key, value: unknown) => (key === "file" ? undefined : value));
}
