import { grouped } from "../../text/words.ts";
import type { Code } from "../problems.ts";

export const MAX_STEPS = 20_000_000;

/** Ends a run. Nothing in Scilla can catch it. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly code: Code = "failure",
  ) {
    super(message);
  }
}

const HUGE = 1n << 512n;

/** Only a block number has no upper bound, and a long one is slow to turn into digits. */
export function costOfNumber(value: bigint): number {
  return value > HUGE ? 4 * value.toString(16).length : 0;
}

/** Bounds the time and the memory of a run. Work on a large value counts as many steps. */
export class Meter {
  private left = MAX_STEPS;

  spend(steps: number): void {
    this.left -= steps;
    if (this.left < 0)
      throw new Failure(`This takes more than the limit of ${grouped(MAX_STEPS)} steps.`, "limit");
  }
}
