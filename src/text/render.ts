import { applyEdits, fixesOf, otherFileOf, type Diagnostic, type Fix } from "./diagnostic.ts";
import { drawLine, type Mark } from "./excerpt-line.ts";
import { Lines } from "./lines.ts";
import { printable } from "./printable.ts";
import { textOfFile, type SourceFile } from "./source-file.ts";
import type { Span } from "./span.ts";
import { painter, type Paint, type Style } from "./terminal-colours.ts";

export interface RenderOptions {
  /** Use a terminal's colours. */
  readonly colour?: boolean;
  /** The other files that its labels may be in. */
  readonly others?: readonly SourceFile[];
}

interface Annotation extends Pick<Mark, "message" | "style" | "underline"> {
  readonly span: Span;
}

/** The lines to show, by number, each with what is marked on it. */
type Excerpt = Map<number, Mark[]>;

/** A diagnostic with the source that it is about, as text without a final line break. */
export function renderDiagnostic(
  diagnostic: Diagnostic,
  source: { readonly file: string; readonly text: string },
  options: RenderOptions = {},
): string {
  const { severity, code, message, span, label = "", related = [], hint } = diagnostic;
  const paint = painter(options.colour ?? false);
  const style = severity === "error" ? "red" : "yellow";
  const labelsIn = (file: string | undefined): Annotation[] =>
    related
      .filter((each) => otherFileOf(each, diagnostic) === file)
      .map((each) => ({ ...each, style: "blue", underline: "-" }));
  const otherFiles = new Set(related.flatMap((each) => otherFileOf(each, diagnostic) ?? []));
  const parts = [
    partOf(source, [{ span, message: label, style, underline: "^" }, ...labelsIn(undefined)]),
    ...[...otherFiles].map((file) =>
      partOf({ file, text: textOfFile(options.others ?? [], file) }, labelsIn(file)),
    ),
  ];
  const fixes = fixesOf(diagnostic).map((fix) => ({ ...fix, ...drawFix(source.text, fix) }));

  const shownLines = [...parts, ...fixes].flatMap(({ excerpt }) => [...excerpt.keys()]);
  const width = String(Math.max(...shownLines)).length;
  const margin = " ".repeat(width + 1);
  const bar = margin + paint("dim", "│");
  const note = (title: string, text: string, noteStyle: Style): string =>
    `${margin}${paint("dim", "=")} ${paint(noteStyle, `${title}:`)} ${prose(text, `${margin}  `)}`;

  const rows = [
    `${paint(style, `${severity}[${printable(code)}]`)}: ${paint("bold", prose(message, "  "))}`,
    ...parts.flatMap(({ place, lines, excerpt }, index) => [
      ...(index > 0 ? [bar] : []),
      `${margin}${paint("dim", index > 0 ? "├─" : "┌─")} ${place}`,
      bar,
      ...drawExcerpt(lines, excerpt, width, paint),
    ]),
    ...(hint || fixes.length > 0 ? [bar] : []),
    ...(hint ? [note("hint", hint, "blue")] : []),
    ...fixes.flatMap(({ title, lines, excerpt }, index) => [
      note(index > 0 ? "or" : "fix", title, "green"),
      ...drawExcerpt(lines, excerpt, width, paint),
    ]),
  ];
  return rows.map((row) => row.trimEnd()).join("\n");
}

/** What is shown of one file. Its `place` is that of the first annotation. */
function partOf(
  { file, text }: { readonly file: string; readonly text: string },
  annotations: readonly Annotation[],
): { place: string; lines: Lines; excerpt: Excerpt } {
  const lines = new Lines(text);
  const { line, column } = lines.positionAt(Math.min(annotations[0]?.span.from ?? 0, text.length));
  const place = `${printable(file)}:${line}:${column}`;
  return { place, lines, excerpt: excerptOf(lines, annotations) };
}

function prose(text: string, indent: string): string {
  return text.split("\n").map(printable).join(`\n${indent}`);
}

/** A span over several lines is underlined on its first and last, and labelled on the last. */
function excerptOf(lines: Lines, annotations: readonly Annotation[]): Excerpt {
  const excerpt: Excerpt = new Map();
  const show = (line: number, ...marks: Mark[]): void => {
    excerpt.set(line, [...(excerpt.get(line) ?? []), ...marks]);
  };
  for (const { span, ...annotation } of annotations) {
    const look = { ...annotation, message: printable(annotation.message) };
    const from = Math.min(span.from, lines.text.length);
    const to = from + lines.text.slice(from, span.to).trimEnd().length;
    const start = lines.positionAt(from);
    const end = lines.positionAt(to);
    if (start.line === end.line) {
      show(start.line, { ...look, from: start.column - 1, to: end.column - 1 });
      continue;
    }
    const firstLength = lines.textOf(start.line).length;
    show(start.line, { ...look, message: "", from: start.column - 1, to: firstLength });
    show(start.line + 1);
    show(end.line, { ...look, from: lines.textOf(end.line).search(/\S/), to: end.column - 1 });
  }
  // A gap of one line takes as much room as the line.
  for (const line of excerpt.keys()) if (excerpt.has(line + 2)) show(line + 1);
  return excerpt;
}

function drawExcerpt(lines: Lines, excerpt: Excerpt, width: number, paint: Paint): string[] {
  const gutter = (text: string, bar = "│"): string =>
    paint("dim", `${text.padStart(width)} ${bar}`);
  return [...excerpt]
    .toSorted(([a], [b]) => a - b)
    .flatMap(([line, marks], index) => {
      const { source, below } = drawLine(lines.textOf(line), marks, paint);
      return [
        ...(index > 0 && !excerpt.has(line - 1) ? [gutter("", "┆")] : []),
        `${gutter(String(line))} ${source}`,
        ...below.map((row) => `${gutter("")} ${row}`),
      ];
    });
}

/** The text after a fix, with what the fix wrote marked. A deletion is not drawn. */
function drawFix(text: string, fix: Fix): { lines: Lines; excerpt: Excerpt } {
  const lines = new Lines(applyEdits(text, fix.edits));
  const written: Annotation[] = [];
  let shift = 0;
  for (const edit of fix.edits.toSorted((a, b) => a.span.from - b.span.from)) {
    const to = edit.span.from + shift + edit.text.length;
    const span = { from: to - edit.text.trimStart().length, to };
    const underline = edit.span.from === edit.span.to ? "+" : "~";
    if (span.from < span.to) written.push({ span, message: "", style: "green", underline });
    shift = to - edit.span.to;
  }
  return { lines, excerpt: excerptOf(lines, written) };
}
