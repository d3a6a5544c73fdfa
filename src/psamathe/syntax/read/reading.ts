import type { Diagnostic } from "../../../text/diagnostic.ts";

/** What the reader knows about the file that it is reading. */
export interface Reading {
  /** The original text. */
  readonly text: string;
  /** Where recovery has put a placeholder for a statement or a declaration. */
  readonly placeholders: ReadonlySet<number>;
  readonly routineNames: ReadonlySet<string>;
  report(diagnostic: Diagnostic): void;
}
