import { afterEach, expect, test, vi } from "vitest";
import { downloadScript } from "./download.ts";

const SCRIPT = { url: "script.js", bytes: 8 };

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

test("counts progress in unpacked bytes, whatever Content-Length says", async () => {
  const body = new ReadableStream<Uint8Array>({
    start(stream) {
      for (const chunk of ["ab", "cd", "efgh"]) stream.enqueue(new TextEncoder().encode(chunk));
      stream.close();
    },
  });
  vi.stubGlobal("fetch", async () => new Response(body, { headers: { "Content-Length": "3" } }));
  const percents: number[] = [];
  const script = await downloadScript(SCRIPT, (percent) => percents.push(percent));
  expect(percents).toEqual([25, 50, 100]);
  expect(await script.text()).toBe("abcdefgh");
});

test("names the status of a refusal", async () => {
  vi.stubGlobal("fetch", async () => new Response("", { status: 404 }));
  await expect(downloadScript(SCRIPT, () => {})).rejects.toThrow("The server answered 404.");
});

test("gives up on a connection that brings nothing", async () => {
  vi.useFakeTimers();
  vi.stubGlobal(
    "fetch",
    (_url: string, { signal }: { signal: AbortSignal }) =>
      new Promise((_resolve, reject) => signal.addEventListener("abort", reject)),
  );
  const refused = expect(downloadScript(SCRIPT, () => {})).rejects.toThrow("The download stalled.");
  await vi.runAllTimersAsync();
  await refused;
});
