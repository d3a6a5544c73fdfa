import type { SourceLocation, Span } from "../../text/span.ts";
import { touches, type Analysis, type Occurrence } from "./analysis.ts";
import type { Project } from "./project.ts";

export function definition(analysis: Analysis, offset: number): SourceLocation | undefined {
  const occurrence = analysis.occurrenceAt(offset);
  if (occurrence) return declarationOf(analysis, occurrence);
  const imported = analysis.semantics.sources.main.imports.find(({ span }) =>
    touches(span, offset),
  );
  return imported && { file: imported.file.name, from: 0, to: 0 };
}

export function declarationOf(
  analysis: Analysis,
  occurrence: Occurrence,
): SourceLocation | undefined {
  if (occurrence.isDeclaration) return occurrence.span;
  const places = analysis.declarationsOf(occurrence.entity).map(({ span }) => span);
  // Several record types may declare one field. That of the value's own type follows its name.
  const { meaning } = occurrence;
  const start =
    "record" in meaning && meaning.record.kind === "named"
      ? meaning.record.declaredAt
      : { file: analysis.file.name, from: 0 };
  return places.find(({ file, from }) => file === start.file && from >= start.from) ?? places[0];
}

export function references(project: Project, analysis: Analysis, offset: number): SourceLocation[] {
  const occurrence = analysis.occurrenceAt(offset);
  return occurrence ? project.placesOf(occurrence, analysis) : [];
}

export function mentions(analysis: Analysis, offset: number): Span[] {
  const occurrence = analysis.occurrenceAt(offset);
  return occurrence ? analysis.occurrencesOf(occurrence.entity).map(({ span }) => span) : [];
}
