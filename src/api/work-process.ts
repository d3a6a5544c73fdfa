// The work is done in a process of its own. A thread would not do: some ways of running out of
// memory end the whole process, and that must not be the caller's.
import { fork, type ChildProcess } from "node:child_process";
import { errorMessage } from "../text/error-message.ts";
import { refused } from "./problem.ts";
import type { CallOptions, CheckResult } from "./types.ts";
import { isTimeLimit } from "./usage.ts";

/** An entry of the build (`vite.cli.config.ts`), in the same folder as this code. */
const SCRIPT = "api-worker.js";
const MAX_MEGABYTES = 2048;
const MAX_REQUEST_LENGTH = 64 * 1024 * 1024;

/** Takes and gives JSON texts, one at a time. It starts on first use, and again if it has ended. */
export class WorkProcess {
  private child: ChildProcess | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly script = new URL(SCRIPT, import.meta.url),
    private readonly megabytes = MAX_MEGABYTES,
  ) {}

  /** `seconds` count from when it is this request's turn. */
  ask(request: string, seconds?: number): Promise<string> {
    const answer = this.queue.then(() => this.exchange(request, seconds));
    this.queue = answer.catch(() => undefined);
    return answer;
  }

  private async exchange(request: string, seconds: number | undefined): Promise<string> {
    const child = (this.child = this.child?.connected ? this.child : this.start());
    child.ref();
    child.channel?.ref();
    let timer: NodeJS.Timeout | undefined;
    try {
      return await new Promise<string>((resolve, reject) => {
        if (seconds !== undefined) {
          const tooSlow = new Error(`it takes more than the limit of ${seconds} s`);
          timer = setTimeout(() => reject(tooSlow), seconds * 1000);
        }
        child.once("message", resolve).once("error", reject);
        child.once("exit", (status, signal) => reject(new Error(this.whyEnded(status, signal))));
        child.send(request);
      });
    } catch (error) {
      child.kill();
      this.child = undefined;
      throw error;
    } finally {
      clearTimeout(timer);
      for (const event of ["message", "error", "exit"]) child.removeAllListeners(event);
      // While it is idle, it must not keep the caller running, nor throw there.
      child.on("error", () => undefined).unref();
      child.channel?.unref();
    }
  }

  private start(): ChildProcess {
    // These are about the caller's own script. With the second, Node would send messages of its own.
    const { NODE_OPTIONS: _, WATCH_REPORT_DEPENDENCIES: __, ...env } = process.env;
    return fork(this.script, [], {
      env,
      execArgv: [`--max-old-space-size=${this.megabytes}`],
      stdio: ["ignore", "ignore", "ignore", "ipc"],
    });
  }

  private whyEnded(status: number | null, signal: NodeJS.Signals | null): string {
    // Node aborts when its heap is full, and Windows tells that as a status.
    return signal === "SIGABRT" || status === 134
      ? `it needs more than the limit of ${this.megabytes} MB of memory`
      : `its process ended with ${signal ?? `the status ${status}`}`;
  }
}

let shared: WorkProcess | undefined;

/** Never rejects. `answer.ts` holds each command to its type of result, in which all else is optional. */
export async function ask(request: {
  readonly options?: CallOptions;
  readonly [key: string]: unknown;
}): Promise<CheckResult> {
  let json: string;
  try {
    json = JSON.stringify(request, asData);
  } catch (error) {
    const cause = error instanceof Error ? `: ${error.message.split("\n")[0]}` : "";
    return refused(`The arguments are not plain data${cause}.`);
  }
  if (json.length > MAX_REQUEST_LENGTH)
    return refused("The arguments are larger than the limit of 64 MB.");
  try {
    // The process refuses any other `seconds`, with the rest of the options.
    const { seconds } = request.options ?? {};
    const limit = isTimeLimit(seconds) ? seconds : undefined;
    const result: CheckResult = JSON.parse(await (shared ??= new WorkProcess()).ask(json, limit));
    return result;
  } catch (error) {
    return refused(`The work could not be done: ${errorMessage(error)}.`);
  }
}

/** JSON would silently leave a function out, and a scenario that is left out passes. */
function asData(key: string, value: unknown): unknown {
  if (typeof value === "function" || typeof value === "symbol")
    throw new Error(`\`${key}\` is a ${typeof value}`);
  return typeof value === "bigint" ? String(value) : value;
}
