import type { Depth } from "./trial.ts";

/** A wrong version of one file of the compiler, which the fuzzer must notice. */
export interface PlantedBug {
  readonly name: string;
  readonly depth: Depth;
  /** Under `src/`. */
  readonly file: string;
  readonly changes: readonly (readonly [right: string, wrong: string])[];
}
