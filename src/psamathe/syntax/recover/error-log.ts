import type { Diagnostic } from "../../../text/diagnostic.ts";
import type { Span } from "../../../text/span.ts";
import { MAX_ERRORS } from "../limits.ts";

/** Collects errors, and drops those that may follow from an earlier one. In original offsets. */
export class ErrorLog {
  private readonly errors: Diagnostic[] = [];
  private readonly muted: Span[] = [];

  get isFull(): boolean {
    return this.errors.length >= MAX_ERRORS;
  }

  report(error: Diagnostic): void {
    const { from } = error.span;
    const isMuted = (span: Span): boolean => span.from <= from && from <= span.to;
    if (!this.isFull && !this.muted.some(isMuted)) this.errors.push(error);
  }

  /** Drops later errors that start in `span` or at its end. */
  mute(span: Span): void {
    if (!this.isFull) this.muted.push(span);
  }

  inSourceOrder(): Diagnostic[] {
    return this.errors.toSorted((a, b) => a.span.from - b.span.from);
  }
}
