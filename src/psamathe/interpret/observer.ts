import type { Value } from "../report/value.ts";

/**
 * Is told how a run decides, in place of the history that reports are made from. A `site` is the same
 * object each time that one piece of the program runs.
 */
export interface Observer {
  /** After so many, the run fails as endless. */
  readonly mostSteps: number;
  /** Two values were ordered, tested for equality, subtracted or divided, or one was taken from the other. */
  compared(site: object, left: Value, right: Value): void;
  decided(site: object, outcome: boolean): void;
  /** The program asks who signed this. */
  wantsSignatureOf(digest: string): void;
}
