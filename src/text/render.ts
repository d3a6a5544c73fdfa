import { applyEdits, type Diagnostic, type Fix } from "./diagnostic.ts";
import { drawLine, type Mark } from "./excerpt-line.ts";
import { Lines } from "./lines.ts";
import { type Paint, painter, type Style } from "./terminal-colours.ts";
import { printable } from "./printable.ts";
import type { Span } from "./span.ts";

export interface RenderOptions {
  /** Use a terminal's colours. */
  readonly colour?: boolean;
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
  const { severity, code, message, span, label = "", related = [], hint, fix } = diagnostic;
  const paint = painter(options.colour ?? false);
  const style = severity === "error" ? "red" : "yellow";
  const lines = new Lines(source.text);
  const excerpt = excerptOf(lines, [
    { span, message: label, style, underline: "^" },
    ...related.map((each): Annotation => ({ ...each, style: "blue", underline: "-" })),
  ]);
  const mended = fix && drawFix(source.text, fix);
  const width = String(Math.max(...excerpt.keys(), ...(mended?.excerpt.keys() ?? []))).length;
  const margin = " ".repeat(width + 1);
  const { line, column } = lines.positionAt(Math.min(span.from, source.text.length));
  const note = (title: string, text: string, noteStyle: Style): string =>
    `${margin}${paint("dim", "=")} ${paint(noteStyle, `${title}:`)} ${prose(text, `${margin}  `)}`;

  const rows = [
    `${paint(style, `${severity}[${printable(code)}]`)}: ${paint("bold", prose(message, "  "))}`,
    `${margin}${paint("dim", "┌─")} ${printable(source.file)}:${line}:${column}`,
    margin + paint("dim", "│"),
    ...drawExcerpt(lines, excerpt, width, paint),
  ];
  if (hint || fix) rows.push(margin + paint("dim", "│"));
  if (hint) rows.push(note("hint", hint, "blue"));
  if (fix) rows.push(note("fix", fix.title, "green"));
  if (mended) rows.push(...drawExcerpt(mended.lines, mended.excerpt, width, paint));
  return rows.map((row) => row.trimEnd()).join("\n");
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
