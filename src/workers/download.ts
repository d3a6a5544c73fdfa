export interface Download {
  readonly url: string;
  /** The size once unpacked. `Content-Length` will not do: it counts compressed bytes. */
  readonly bytes: number;
}

/** A connection that brings nothing for this many milliseconds is given up. */
const STALL_LIMIT = 30_000;

/** Fetches a script, and reports each whole percent of it that arrives. */
export async function downloadScript(
  { url, bytes }: Download,
  onProgress: (percent: number) => void,
): Promise<Blob> {
  const abort = new AbortController();
  const watch = (): ReturnType<typeof setTimeout> => setTimeout(() => abort.abort(), STALL_LIMIT);
  let watchdog = watch();
  try {
    const response = await fetch(url, { signal: abort.signal });
    if (!response.ok || !response.body) throw new Error(`The server answered ${response.status}.`);
    const reader = response.body.getReader();
    const chunks: Uint8Array<ArrayBuffer>[] = [];
    let received = 0;
    let reported = 0;
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      clearTimeout(watchdog);
      watchdog = watch();
      chunks.push(next.value);
      received += next.value.length;
      const percent = Math.min(100, Math.floor((received / bytes) * 100));
      if (percent > reported) onProgress(percent);
      reported = percent;
    }
    return new Blob(chunks, { type: "text/javascript" });
  } catch (error) {
    if (abort.signal.aborted) throw new Error("The download stalled.", { cause: error });
    if (error instanceof TypeError) throw new Error("The connection failed.", { cause: error });
    throw error;
  } finally {
    clearTimeout(watchdog);
  }
}
