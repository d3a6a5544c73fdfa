import type { SourceLocation, Span } from "./span.ts";

/** Without a file, it is in the text that is being spoken of. */
export interface SpanInAnyFile extends Span {
  readonly file?: string;
}

/** A place in the source, and what it has to do with a diagnostic. */
export interface Label<Place extends Span = SpanInAnyFile> {
  readonly span: Place;
  readonly message: string;
}

export interface TextEdit {
  readonly span: Span;
  readonly text: string;
}

/** A change that certainly fixes the problem, so an editor may apply it unasked. */
export interface Fix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
}

export interface Diagnostic<Place extends Span = SpanInAnyFile> {
  readonly severity: "error" | "warning";
  readonly code: string;
  /** One or two sentences. Source text stands in backticks. */
  readonly message: string;
  readonly span: Place;
  /** A few words to print under `span`. */
  readonly label?: string;
  readonly related?: readonly Label<Place>[];
  /** Advice on how to fix it. */
  readonly hint?: string;
  readonly fix?: Fix;
  /** Where the writer may have meant something else than `fix` takes for granted. */
  readonly otherFixes?: readonly Fix[];
}

export function fixesOf({ fix, otherFixes = [] }: Diagnostic): Fix[] {
  return fix ? [fix, ...otherFixes] : [];
}

/** The file that a label is in, unless that is the diagnostic's own. In a report, a label names it beside its span. */
export function otherFileOf(
  { span, file }: Label & { readonly file?: string },
  diagnostic: Diagnostic,
): string | undefined {
  return file ?? (span.file === diagnostic.span.file ? undefined : span.file);
}

export function hasErrors(diagnostics: readonly Pick<Diagnostic, "severity">[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === "error");
}

/** Edits must not overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  return edits
    .toSorted((a, b) => b.span.from - a.span.from)
    .reduce((rest, { span, text }) => rest.slice(0, span.from) + text + rest.slice(span.to), text);
}

/** A diagnostic about one text, with that text's file in each of its places. */
export function inFile(file: string, diagnostic: Diagnostic): Diagnostic<SourceLocation> {
  const { span, related, ...rest } = diagnostic;
  return {
    ...rest,
    span: { ...span, file },
    ...(related && {
      related: related.map((label) => ({ ...label, span: { ...label.span, file } })),
    }),
  };
}
