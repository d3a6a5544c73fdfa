/** What a value is, as far as a slip depends on it. `assets` is whatever holds any. */
export type Sort = "list" | "set" | "option" | "map" | "assets" | "text" | "number" | "address";

/** Something that another language writes, and the way to write it here. */
export interface Slip {
  /** One or more patterns: see `pattern.ts`. The texts below may use their holes. */
  readonly written: string | readonly string[];
  /** The sort that `$it` must have. */
  readonly on?: readonly Sort[];
  /** It counts only as a whole statement. */
  readonly isStatement?: true;
  readonly advice?: string;
  /** What to write in its place, where there is one answer. */
  readonly fix?: string;
}

/** A slip that does not parse, so that no other error says what is wrong. */
export interface SyntaxSlip extends Slip {
  readonly message: string;
}

/** One token in place of another. The grammar tells which of them applies. */
export interface Respelling {
  /** The wrong spellings, with spaces between them. */
  readonly written: string;
  readonly fix: string;
  /** What `fix` is for; it starts the message. */
  readonly subject: string;
  readonly where?: "condition" | "betweenTests" | "typeHead" | "braces" | "lambda";
  /** It has no other meaning, so one fix fixes it all through the statement. */
  readonly isAlwaysWrong?: true;
}
