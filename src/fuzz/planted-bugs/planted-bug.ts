import type { Depth } from "../trial.ts";

/** A wrong version of one file of the compiler, which the fuzzer must notice. */
export interface PlantedBug {
  readonly name: string;
  readonly depth: Depth;
  /** Under `src/`. */
  readonly file: string;
  /**
   * Compiling a program is slow, and few meet a given guard. So the search skips those of which this
   * finds no sign in the text, or in what the right interpreter reports.
   */
  readonly sign?: RegExp;
  readonly changes: readonly (readonly [right: string, wrong: string])[];
}
