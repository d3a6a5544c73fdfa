import { beforeEach, expect, test, vi } from "vitest";
import type { Toolchain } from "../../../workers/toolchain.ts";
import { WorkerLost } from "../../../workers/worker-client.ts";
import { retry, usePipeline } from "./pipeline-store.ts";
import { SolcLoader } from "./solc-loader.ts";

const EMISSION = { diagnostics: [], programs: [], solidityFiles: [] };
const tools = {
  loadSolc: vi.fn<Toolchain["loadSolc"]>(async () => {}),
  compile: vi.fn<Toolchain["compile"]>(async () => ({ diagnostics: [] })),
};
const status = () => usePipeline.getState().solc.kind;

beforeEach(() => {
  vi.clearAllMocks();
  usePipeline.setState(usePipeline.getInitialState(), true);
});

test("a kept result needs no solc, and any other waits for the word to start", async () => {
  let allow = () => {};
  const loader = new SolcLoader(tools, new Promise((resolve) => (allow = resolve)));
  await loader.compile(EMISSION);
  tools.compile.mockResolvedValueOnce(undefined);
  const build = loader.compile(EMISSION);
  await vi.waitFor(() => expect(usePipeline.getState().isSolcNeeded).toBe(true));
  expect(tools.loadSolc).not.toHaveBeenCalled();
  allow();
  expect([await build, status()]).toEqual([{ diagnostics: [] }, "ready"]);
});

test("a failure is announced only once solc is needed, and then waits for a retry", async () => {
  const loader = new SolcLoader(tools, Promise.resolve());
  tools.loadSolc.mockRejectedValueOnce(new Error("No.")).mockRejectedValueOnce(new Error("No."));
  expect([await loader.prefetch(), status()]).toEqual([false, "absent"]);
  expect([await loader.require(), status()]).toEqual([false, "failed"]);
  expect([await loader.require(), await loader.prefetch(), status()]).toEqual([
    false,
    false,
    "failed",
  ]);
  retry();
  expect([await loader.require(), status()]).toEqual([true, "ready"]);
});

test("a download that its worker's end has cut off starts again", async () => {
  tools.loadSolc.mockRejectedValueOnce(new WorkerLost("It was stopped."));
  expect(await new SolcLoader(tools, Promise.resolve()).require()).toBe(true);
});
