import { DiagnosticSeverity, type Diagnostic as ClientDiagnostic } from "vscode-languageserver";
import { diagnoseFile } from "../languages/support.ts";
import { withTrueCause } from "../languages/unreadable-imports.ts";
import type { Diagnostic } from "../text/diagnostic.ts";
import { areSameFiles, followImports, importableBy } from "../text/importable.ts";
import { filesByPath, importedFile, importsIn } from "../text/imports.ts";
import { isScilla, type SourceFile } from "../text/source-file.ts";
import type { Span } from "../text/span.ts";
import type { Document } from "./document.ts";
import type { Sources } from "./sources.ts";

/** An imported file stays as it is through many keystrokes in the one that imports it. */
const firstErrors = new WeakMap<Document, { inputs: SourceFile[]; error?: Diagnostic }>();

/** The problems of a document. An import that cannot be read, or has an error, is one of them. */
export async function problemsOf(sources: Sources): Promise<ClientDiagnostic[]> {
  const { file, others, unreadable } = sources;
  const ofImports = isScilla(file) ? [] : await brokenImports(sources);
  const own = (await diagnoseFile(file, others)).map((each) =>
    withTrueCause(each, file, unreadable),
  );
  const isSaid = ({ span }: Diagnostic): boolean => own.some((each) => overlap(each.span, span));
  return [...ofImports.filter((each) => !isSaid(each)), ...own].map((each) =>
    forClient(each, sources),
  );
}

/** The page lists the problems of all its files. Here the file with the error may be closed. */
async function brokenImports(sources: Sources): Promise<Diagnostic[]> {
  const { file, others } = sources;
  const byPath = filesByPath(others);
  const broken: Diagnostic[] = [];
  for (const { path, span } of importsIn(file.text)) {
    const imported = byPath.get(importedFile(file.name, path));
    for (const each of imported ? [imported, ...followImports(imported, byPath).reached] : []) {
      const error = await firstErrorOf(each, sources);
      if (!error) continue;
      const related = [{ span: { ...error.span, file: each.name }, message: error.message }];
      const line = (sources.documentNamed(each.name)?.positionAt(error.span.from).line ?? 0) + 1;
      const message = `${each.name} has an error at line ${line}. ${error.message}`;
      broken.push({ severity: "error", code: "broken-import", span, message, related });
      break;
    }
  }
  return broken;
}

async function firstErrorOf(file: SourceFile, sources: Sources): Promise<Diagnostic | undefined> {
  const document = sources.documentNamed(file.name);
  if (!document) return undefined;
  const imports = importableBy(file, [sources.file, ...sources.others]);
  const inputs = [file, ...imports];
  const known = firstErrors.get(document);
  if (known && areSameFiles(known.inputs, inputs)) return known.error;
  const found = (await diagnoseFile(file, imports)).find(({ severity }) => severity === "error");
  firstErrors.set(document, { inputs, error: found });
  return found;
}

function overlap(a: Span, b: Span): boolean {
  return a.from <= b.to && b.from <= a.to;
}

function forClient(diagnostic: Diagnostic, sources: Sources): ClientDiagnostic {
  const { severity, code, message, hint, span, related = [] } = diagnostic;
  return {
    range: sources.document.rangeOf(span),
    severity: severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    code,
    source: "psamathe",
    message: hint === undefined ? message : `${message}\nHint: ${hint}`,
    relatedInformation: related.flatMap((label) =>
      sources.locationsOf([label.span]).map((location) => ({ location, message: label.message })),
    ),
  };
}
