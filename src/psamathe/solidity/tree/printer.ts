import type { Span } from "../../../text/span.ts";
import type { LineRange } from "../output.ts";
import { commentText, docText } from "./escape.ts";

const INDENT = "    ";

/** Collects lines of Solidity, and which source each came from. */
export class Printer {
  readonly lineMap: LineRange[] = [];
  private readonly lines: string[] = [];
  private depth = 0;

  get text(): string {
    return `${this.lines.join("\n").trimEnd()}\n`;
  }

  line(text: string): void {
    this.lines.push(INDENT.repeat(this.depth) + text);
  }

  /** An empty line, except at the start of a block or after another. */
  gap(): void {
    const last = this.lines.at(-1);
    if (last && !last.endsWith("{")) this.lines.push("");
  }

  comment(text: string | undefined): void {
    for (const line of text?.split("\n") ?? []) this.line(`// ${commentText(line)}`.trimEnd());
  }

  doc(text: string | undefined): void {
    for (const line of text?.trim() ? text.split("\n") : [])
      this.line(`/// ${docText(line)}`.trimEnd());
  }

  indented(print: () => void): void {
    this.depth++;
    print();
    if (this.lines.at(-1) === "") this.lines.pop();
    this.depth--;
  }

  block(head: string, print: () => void): void {
    this.line(`${head} {`.trimStart());
    this.indented(print);
    this.line("}");
  }

  from(span: Span | undefined, print: () => void): void {
    const first = this.lines.length + 1;
    print();
    if (span && this.lines.length >= first)
      this.lineMap.push({ first, last: this.lines.length, span });
  }
}
