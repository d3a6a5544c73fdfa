import type { SourceLocation } from "../../../text/span.ts";
import type { LineRange } from "../output.ts";
import { commentText, docText } from "./escape.ts";

const INDENT = "    ";
const LINE_WIDTH = 100;

/** Collects lines of Solidity, and which source each came from. */
export class Printer {
  readonly lineMap: LineRange[] = [];
  private readonly lines: string[] = [];
  private depth = 0;

  get text(): string {
    return `${this.lines.join("\n").trimEnd()}\n`;
  }

  fits(text: string): boolean {
    return INDENT.length * this.depth + text.length <= LINE_WIDTH;
  }

  /** The note stands beside the line, or above it if there is no room. */
  line(text: string, note = ""): void {
    const whole = note ? `${text} // ${commentText(note)}` : text;
    const isBeside = !note || this.fits(whole);
    if (!isBeside) this.comment(note);
    this.lines.push(INDENT.repeat(this.depth) + (isBeside ? whole : text));
  }

  /** An empty line, except at the start of a block or after another. */
  gap(): void {
    const last = this.lines.at(-1);
    if (last && !/\{( \/\/ .*)?$/.test(last)) this.lines.push("");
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

  from(span: SourceLocation | undefined, print: () => void): void {
    const first = this.lines.length + 1;
    print();
    if (span && this.lines.length >= first)
      this.lineMap.push({ first, last: this.lines.length, span });
  }
}
