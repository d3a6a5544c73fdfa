import { wrap, type Remote } from "comlink";

/** The worker crashed, hung or was ended before it answered. */
export class WorkerLost extends Error {}

/** Unlike a hang, a crash shows quickly, so the work is worth another try. */
export class WorkerCrashed extends WorkerLost {}

/** Has the event `crash` for any worker, also one that could not be loaded. */
export const workerCrashes = new EventTarget();

export interface WorkerOptions {
  /** What the worker is to the user, as the subject of a sentence: "The checker". */
  readonly name: string;
  readonly spawn: () => Worker;
}

interface Running<Api> {
  readonly worker: Worker;
  readonly api: Remote<Api>;
  readonly pending: Set<(reason: WorkerLost) => void>;
}

/** A worker that starts when first called, can be ended at any time, and is then replaced. */
export class WorkerClient<Api> {
  private running: Running<Api> | undefined;

  constructor(private readonly options: WorkerOptions) {}

  /**
   * A call that takes more than `timeout` milliseconds ends the worker, as hung. So does `signal`,
   * since a busy worker reads no messages.
   */
  async call<Result>(
    use: (api: Remote<Api>) => Promise<Result>,
    timeout?: number,
    signal?: AbortSignal,
  ): Promise<Result> {
    signal?.throwIfAborted();
    const { api, pending } = this.start();
    let fail = (_reason: WorkerLost): void => {};
    const lost = new Promise<never>((_resolve, reject) => (fail = reject));
    const watchdog = timeout && setTimeout(() => this.end("took too long"), timeout);
    const stop = (): void => this.end();
    signal?.addEventListener("abort", stop);
    pending.add(fail);
    try {
      return await Promise.race([use(api), lost]);
    } finally {
      clearTimeout(watchdog);
      signal?.removeEventListener("abort", stop);
      pending.delete(fail);
    }
  }

  /** Starts loading the worker's code ahead of its first call. */
  warmUp(): void {
    this.start();
  }

  /** Calls under way fail with `WorkerLost`. The next call starts a new worker. */
  end(reason = "was stopped", Loss = WorkerLost): void {
    const { running } = this;
    if (!running) return;
    this.running = undefined;
    running.worker.terminate();
    for (const fail of running.pending) fail(new Loss(`${this.options.name} ${reason}.`));
  }

  private start(): Running<Api> {
    if (this.running) return this.running;
    const worker = this.options.spawn();
    worker.addEventListener("error", () => {
      workerCrashes.dispatchEvent(new Event("crash"));
      if (this.running?.worker === worker)
        this.end("crashed or could not be loaded", WorkerCrashed);
    });
    this.running = { worker, api: wrap<Api>(worker), pending: new Set() };
    return this.running;
  }
}
