import type { Diagnostic } from "../../../text/diagnostic.ts";

/** What the reader knows about the file that it is reading. */
export interface Reading {
  /** The original text. */
  readonly text: string;
  /** Where recovery has put a placeholder for a statement or a declaration. */
  readonly placeholders: ReadonlySet<number>;
  readonly routineNames: ReadonlySet<string>;
  readonly firstUseIfUndeclared: (name: string) => number | undefined;
  /** After `total` and in the brackets of `new T[…]`, an expression may spell a type. */
  readonly allowsTypes?: boolean;
  report(diagnostic: Diagnostic): void;
}
