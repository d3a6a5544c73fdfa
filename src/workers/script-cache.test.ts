import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { loadCachedScript } from "./script-cache.ts";

const SCRIPT = { url: "https://site.test/assets/solc-2.js", bytes: 4 };
const kept = new Map<string, string>();
const cache = {
  match: async (url: string) => (kept.has(url) ? new Response(kept.get(url)) : undefined),
  put: async (url: string, response: Response) => void kept.set(url, await response.text()),
  keys: async () => [...kept.keys()].map((url) => ({ url })),
  delete: async ({ url }: { url: string }) => kept.delete(url),
};
const fetch = vi.fn(async () => new Response("good"));

async function evaluate(script: Blob) {
  if ((await script.text()) !== "good") throw new Error("Damaged.");
  return "loaded";
}

const load = () => loadCachedScript(SCRIPT, evaluate, () => {});

beforeEach(() => {
  kept.clear();
  fetch.mockClear();
  vi.stubGlobal("fetch", fetch);
  vi.stubGlobal("caches", { open: async () => cache });
});
afterEach(() => vi.unstubAllGlobals());

test("downloads once, and drops this site's older versions only", async () => {
  const neighbour = "https://site.test/other/assets/solc-1.js";
  kept.set("https://site.test/assets/solc-1.js", "old").set(neighbour, "old");
  await load();
  await vi.waitFor(() => expect([...kept.keys()]).toEqual([neighbour, SCRIPT.url]));
  expect(await load()).toBe("loaded");
  expect(fetch).toHaveBeenCalledOnce();
});

test.each(["go", "g00d"])("replaces the damaged copy `%s`", async (copy) => {
  kept.set(SCRIPT.url, copy);
  expect(await load()).toBe("loaded");
  await vi.waitFor(() => expect(kept.get(SCRIPT.url)).toBe("good"));
});

test("keeps no damaged download", async () => {
  fetch.mockResolvedValueOnce(new Response("<h1>"));
  await expect(load()).rejects.toThrow("Damaged.");
  expect(kept.size).toBe(0);
});

test.each([
  ["absent", undefined],
  ["blocked", { open: () => Promise.reject(new Error("Blocked.")) }],
  ["full", { open: async () => ({ ...cache, put: () => Promise.reject(new Error("Full.")) }) }],
])("works where storage is %s", async (_, caches) => {
  vi.stubGlobal("caches", caches);
  expect(await load()).toBe("loaded");
});
