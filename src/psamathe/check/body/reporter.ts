import type { Label } from "../../../text/diagnostic.ts";
import type { SourceLocation } from "../../../text/span.ts";
import type { Problem } from "../problems/problem.ts";

export interface DryRun<Result> {
  readonly result: Result;
  /** The first error that it would have reported. */
  readonly error?: Problem;
}

interface FileReporter {
  readonly report: (diagnostic: Problem) => void;
  readonly hasFailed: boolean;
}

/** Decides which of a body's problems the user sees, so that one mistake gives one error. */
export class Reporter {
  /** The errors of the current statement. Undefined between statements. */
  private errors?: number;
  private note?: Label<SourceLocation>;
  private dry?: { error?: Problem; followsError?: boolean };

  constructor(private readonly file: FileReporter) {}

  /** After an error, the rest of that statement can only be blamed for names that do not exist. */
  readonly report = (diagnostic: Problem): void => {
    const { dry, note } = this;
    if (dry) {
      if (diagnostic.severity === "error" && !dry.followsError) dry.error ??= diagnostic;
      return;
    }
    if (this.errors && diagnostic.code !== "unknown-name") return;
    if (diagnostic.severity === "error" && this.errors !== undefined) this.errors++;
    this.file.report(
      note ? { ...diagnostic, related: [...(diagnostic.related ?? []), note] } : diagnostic,
    );
  };

  /** The statement holds something whose error was reported elsewhere. */
  suppressFollowUps(): void {
    if (this.dry) this.dry.followsError = true;
    // Errors are only ever hidden in a program that is refused anyway.
    else if (this.errors === 0 && this.file.hasFailed) this.errors = 1;
  }

  inStatement<Result>(check: () => Result): [result: Result, hasError: boolean] {
    this.errors = 0;
    const result = check();
    const hasError = this.errors > 0;
    this.errors = undefined;
    return [result, hasError];
  }

  /** Adds `note` to what `check` reports. */
  withNote<Result>(note: Label<SourceLocation>, check: () => Result): Result {
    this.note = note;
    const result = check();
    this.note = undefined;
    return result;
  }

  get isDryRun(): boolean {
    return this.dry !== undefined;
  }

  dryRun<Result>(check: () => Result): DryRun<Result> {
    const outer = this.dry;
    this.dry = {};
    const result = check();
    const { error } = this.dry;
    this.dry = outer;
    return { result, error };
  }
}
