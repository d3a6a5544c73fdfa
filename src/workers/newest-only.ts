/**
 * Runs `job` now, or once more after the run under way, however often it is asked meanwhile.
 * The job reads its input when it starts, so inputs that were overtaken are never worked on.
 */
export function newestOnly(job: () => Promise<void>): () => void {
  let isRunning = false;
  let isWanted = false;
  const run = async (): Promise<void> => {
    isRunning = true;
    isWanted = false;
    try {
      await job();
    } finally {
      isRunning = false;
      if (isWanted) void run();
    }
  };
  return () => {
    if (isRunning) isWanted = true;
    else void run();
  };
}
