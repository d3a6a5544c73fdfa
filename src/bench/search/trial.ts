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

/** All the runs on one contract. `forge` has the handler. */
export interface Contest {
  readonly name: string;
  readonly ours: Trial;
  readonly oursOnSolidity: Trial;
  readonly bareForge: Trial;
  readonly forge: Trial;
  readonly oursOnMended: Trial;
  readonly forgeOnMended: Trial;
}
