import { downloadScript, type Download } from "./download.ts";
import { quietly } from "./quietly.ts";

const CACHE_NAME = "psamathe-solc";

/**
 * Evaluates the copy of a script that Cache Storage holds, or else downloads it and keeps it. The
 * cache only saves time: where it is absent, blocked, full or damaged, the script still loads.
 */
export async function loadCachedScript<Loaded>(
  download: Download,
  evaluate: (script: Blob) => Promise<Loaded>,
  onProgress: (percent: number) => void,
): Promise<Loaded> {
  const cache = await quietly(() => caches.open(CACHE_NAME));
  const kept = await quietly(async () => (await cache?.match(download.url))?.blob());
  if (kept?.size === download.bytes) {
    onProgress(100);
    const loaded = await quietly(() => evaluate(kept));
    if (loaded !== undefined) return loaded;
  }
  if (cache) await quietly(() => dropVersions(cache, download.url));
  const script = await downloadScript(download, onProgress);
  const loaded = await evaluate(script);
  if (cache) void quietly(() => cache.put(download.url, new Response(script)));
  return loaded;
}

/** Another playground on the same host has its own folder, and keeps its own copy. */
async function dropVersions(cache: Cache, url: string): Promise<void> {
  const folder = new URL(".", url).href;
  for (const request of await cache.keys()) {
    if (request.url.startsWith(folder)) await cache.delete(request);
  }
}
