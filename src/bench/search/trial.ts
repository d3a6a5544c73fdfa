/** What each tool is given. */
export interface Bounds {
  readonly seconds: number;
  readonly seed: number;
}

/** One tool's run on one contract. */
export interface Trial {
  /** With shrinking, and without compiling. */
  readonly seconds: number;
  /** Calls, payments and waits. */
  readonly tried: number;
  /** The calls, payments and waits of its shrunk finding. Absent if it found nothing. */
  readonly length?: number;
}
