import type { Span } from "../../text/span.ts";
import type { Analysis } from "./analysis.ts";

export function definition(analysis: Analysis, offset: number): Span | undefined {
  const occurrence = analysis.occurrenceAt(offset);
  if (!occurrence) return undefined;
  if (occurrence.isDeclaration) return occurrence.span;
  const declarations = analysis
    .occurrencesOf(occurrence.entity)
    .filter((each) => each.isDeclaration);
  // Several record types may declare one field. That of the value's own type follows its name.
  const { meaning } = occurrence;
  const start =
    "record" in meaning && meaning.record.kind === "named" ? meaning.record.declaredAt.from : 0;
  return (declarations.find(({ span }) => span.from >= start) ?? declarations[0])?.span;
}

export function references(analysis: Analysis, offset: number): Span[] {
  const occurrence = analysis.occurrenceAt(offset);
  return occurrence ? analysis.occurrencesOf(occurrence.entity).map(({ span }) => span) : [];
}
