import type { Position, Range, TextEdit as ClientEdit } from "vscode-languageserver";
import { plainText } from "../text/decode.ts";
import type { TextEdit } from "../text/diagnostic.ts";
import { Lines } from "../text/lines.ts";
import type { SourceFile } from "../text/source-file.ts";
import type { Span } from "../text/span.ts";

/**
 * One version of a file. The languages see its text with `\n` alone and no byte-order mark, as they
 * do in the page. Lines and characters are the same in the client's text, but for that mark.
 */
export class Document implements SourceFile {
  readonly text: string;
  private readonly markLength: number;
  private readonly lineBreak: string;
  private knownLines?: Lines;

  /** `version` is given if the client has the file open. */
  constructor(
    readonly uri: string,
    readonly name: string,
    written: string,
    readonly version?: number,
  ) {
    this.text = plainText(written);
    this.markLength = written.search(/[^\ufeff]|$/);
    this.lineBreak = /\r\n?|\n/.exec(written)?.[0] ?? "\n";
  }

  private get lines(): Lines {
    return (this.knownLines ??= new Lines(this.text));
  }

  /** A position beyond its line, or beyond the text, is at the end of that. */
  offsetAt({ line, character }: Position): number {
    const column = Math.max(0, character - (line === 0 ? this.markLength : 0));
    return this.lines.startOf(line + 1) + Math.min(column, this.lines.textOf(line + 1).length);
  }

  positionAt(offset: number): Position {
    const { line, column } = this.lines.positionAt(Math.min(offset, this.text.length));
    return { line: line - 1, character: column - 1 + (line === 1 ? this.markLength : 0) };
  }

  spanOf({ start, end }: Range): Span {
    return { from: this.offsetAt(start), to: this.offsetAt(end) };
  }

  rangeOf({ from, to }: Span): Range {
    return { start: this.positionAt(from), end: this.positionAt(to) };
  }

  /** New lines end as the file's first one does. */
  editOf({ span, text }: TextEdit): ClientEdit {
    return { range: this.rangeOf(span), newText: text.replaceAll("\n", this.lineBreak) };
  }
}
