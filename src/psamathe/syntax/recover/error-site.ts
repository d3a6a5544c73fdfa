import { applyEdits, type TextEdit } from "../../../text/diagnostic.ts";
import type { Span } from "../../../text/span.ts";
import { type Token, tokenize } from "../tokens.ts";
import { LONGEST_PROBE, firstErrorOffset } from "./probe.ts";
import { closerOf, continuesStatement, isCloser } from "./token-roles.ts";
import { endOfUnit } from "./unit-end.ts";
import { type Unit, unitAt } from "./unit.ts";

/** The place where the parser got stuck, and the statement or declaration around it. */
export class ErrorSite {
  readonly tokens: readonly Token[];
  readonly unit: Unit;
  /** The index of the token that does not fit. */
  readonly index: number;
  /** The index after the unit's last token. */
  readonly end: number;
  private readonly endOfFile: Token;

  constructor(
    readonly text: string,
    offset: number,
  ) {
    const nowhere = { from: text.length, to: text.length };
    this.endOfFile = { kind: "end", text: "", ...nowhere, startsLine: true, indent: 0 };
    this.tokens = tokenize(text);
    const stuck = this.tokens.findIndex((token) => token.to > offset);
    [this.unit, this.index] = this.locateError(stuck < 0 ? this.tokens.length : stuck);
    this.end = endOfUnit(this.tokens, this.unit, this.index);
  }

  get found(): Token {
    return this.at(this.index);
  }

  get previous(): Token {
    return this.at(this.index - 1);
  }

  get next(): Token {
    return this.at(this.index + 1);
  }

  get first(): Token {
    return this.at(this.unit.start);
  }

  get second(): Token {
    return this.at(this.unit.start + 1);
  }

  /** The tokens of the unit that did fit. */
  get before(): readonly Token[] {
    return this.tokens.slice(this.unit.start, this.index);
  }

  get span(): Span {
    return { from: this.first.from, to: Math.max(this.first.to, this.at(this.end - 1).to) };
  }

  get isAtStart(): boolean {
    return this.index === this.unit.start;
  }

  /** The unit's line is over, and something is missing from it. */
  get isCutShort(): boolean {
    return !this.isAtStart && this.found.startsLine && !continuesStatement(this.found);
  }

  at(index: number): Token {
    return this.tokens[index] ?? this.endOfFile;
  }

  /** The source from token `start` up to, but without, token `end`. */
  source(start: number, end: number): string {
    return end > start ? this.text.slice(this.at(start).from, this.at(end - 1).to) : "";
  }

  /** The index of the bracket in the unit that closes the one at `opener`. */
  closerFor(opener: number): number | undefined {
    let depth = 0;
    for (let index = opener; index < this.end; index++) {
      const token = this.at(index);
      if (closerOf(token)) depth++;
      else if (isCloser(token) && --depth === 0) return index;
    }
    return undefined;
  }

  /** Whether the grammar would have taken `sample` in place of the token found. */
  accepts(sample: string): boolean {
    const beginning = `${this.source(this.unit.start, this.index)} `;
    return (
      firstErrorOffset(this.unit.place, beginning + sample) >= beginning.length + sample.length
    );
  }

  /** Whether the unit then parses past the error, the edits and one token more. */
  isFixedBy(edits: readonly TextEdit[]): boolean {
    const { from, to } = this.span;
    const local = edits.filter(({ span }) => span.from >= from && span.to <= to);
    if (local.length === 0 || this.first.kind === "end") return true;
    const editsEnd = local.reduce((end, { span }) => Math.max(end, span.to), this.found.to);
    const goal = this.tokens.slice(this.index, this.end).find((token) => token.from >= editsEnd);
    if ((goal?.to ?? to) - from > LONGEST_PROBE) return false;
    const shifted = local.map(({ span, text }) => ({
      span: { from: span.from - from, to: span.to - from },
      text,
    }));
    const edited = applyEdits(this.text.slice(from, goal?.to ?? to), shifted);
    // What follows the goal can decide how the tokens before it are read.
    const rest = goal ? this.text.slice(goal.to, Math.min(to, goal.to + 200)) : "";
    const reached = firstErrorOffset(this.unit.place, edited + rest);
    return goal ? reached > edited.length - goal.text.length : reached === Infinity;
  }

  /** The parser may notice only on the next line that a line was left unfinished. */
  private locateError(stuck: number): [Unit, number] {
    const unit = unitAt(this.tokens, stuck, true);
    if (unit.start === stuck) {
      const last = unitAt(this.tokens, stuck, false);
      const lastSource = this.source(last.start, stuck);
      const reached = firstErrorOffset(last.place, lastSource);
      return [reached >= lastSource.length && reached < Infinity ? last : unit, stuck];
    }
    const line = this.tokens.findLastIndex((token, index) => index <= stuck && token.startsLine);
    if (line <= unit.start || line === stuck || isCloser(this.at(line))) return [unit, stuck];
    const alone = this.source(line, stuck + 1);
    const standsAlone =
      this.at(line).indent <= this.at(unit.start).indent &&
      firstErrorOffset(unit.place, alone) >= alone.length;
    return standsAlone ? [unitAt(this.tokens, line, false), line] : [unit, stuck];
  }
}
