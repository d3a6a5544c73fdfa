import { Lines } from "../../text/lines.ts";
import type { SourceFile } from "../../text/source-file.ts";
import { offsetsOf } from "../../text/span.ts";
import type { SourceLocation, Span } from "../../text/span.ts";

/** A place in a program, as a report gives it. */
export interface Site {
  readonly file: string;
  readonly line: number;
  readonly span: Span;
}

const linesOfFiles = new WeakMap<SourceFile, Lines>();

export function siteIn(files: readonly SourceFile[], span: SourceLocation): Site {
  const file = files.find(({ name }) => name === span.file) ?? { name: span.file, text: "" };
  const lines = linesOfFiles.get(file) ?? new Lines(file.text);
  linesOfFiles.set(file, lines);
  return { file: span.file, line: lines.positionAt(span.from).line, span: offsetsOf(span) };
}
