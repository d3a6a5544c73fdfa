import { DEFAULT_SECONDS, type SearchRequest } from "./types.ts";

const PROGRESS_MS = 200;
/** Reading the clock would take a good part of a quick move's time. */
const WORK_PER_LOOK = 16;

/** When a search is over. The clock has no other part in it, so a count of calls gives the same result anywhere. */
export class Budget {
  private readonly calls: number;
  private readonly milliseconds: number;
  private readonly start = performance.now();
  private elapsed = 0;
  private lastTold = 0;
  private nextLook = 0;

  constructor(
    { calls = Infinity, seconds }: Pick<SearchRequest, "calls" | "seconds">,
    private readonly tellProgress: () => void,
  ) {
    this.calls = calls;
    this.milliseconds = 1000 * (seconds ?? (calls === Infinity ? DEFAULT_SECONDS : Infinity));
  }

  isSpent({ tried, work }: { readonly tried: number; readonly work: number }): boolean {
    if (work >= this.nextLook) {
      this.nextLook = work + WORK_PER_LOOK;
      this.elapsed = performance.now() - this.start;
      if (this.elapsed - this.lastTold >= PROGRESS_MS) {
        this.lastTold = this.elapsed;
        this.tellProgress();
      }
    }
    return this.shareOf(tried) >= 1;
  }

  shareOf(tried: number): number {
    return Math.min(1, Math.max(tried / this.calls, this.elapsed / this.milliseconds));
  }
}
