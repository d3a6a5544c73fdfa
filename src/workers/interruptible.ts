/** Work of one kind, one piece at a time, that can be given up. */
export class Interruptible {
  private current: { readonly abort: AbortController; readonly startedAt: number } | undefined;

  /** Ending a worker loses what it has loaded, so overtaken work gets `grace` milliseconds. */
  constructor(private readonly grace: number) {}

  /** Gives nothing if the work was given up. */
  async run<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result | undefined> {
    const abort = new AbortController();
    this.current = { abort, startedAt: performance.now() };
    try {
      return await work(abort.signal);
    } catch (error) {
      if (abort.signal.aborted) return undefined;
      throw error;
    } finally {
      this.current = undefined;
    }
  }

  /** The work under way is no longer wanted. */
  overtake(): void {
    const { current } = this;
    if (!current) return;
    const left = current.startedAt + this.grace - performance.now();
    setTimeout(() => current.abort.abort(), Math.max(0, left));
  }

  stop(): void {
    this.current?.abort.abort();
  }
}
