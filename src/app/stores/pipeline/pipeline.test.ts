import { afterEach, beforeEach, expect, test, vi } from "vitest";
import type { FileDiagnostic, SourceFile } from "../../../chain/index.ts";
import type { Toolchain } from "../../../workers/toolchain.ts";
import { WorkerCrashed } from "../../../workers/worker-client.ts";
import {
  changeSteps,
  editFile,
  replaceWorkspace,
  useWorkspace,
} from "../workspace/workspace-store.ts";
import { freshnessOf, type Freshness } from "./freshness.ts";
import { retry, stopLongWork, usePipeline } from "./pipeline-store.ts";
import { startPipeline } from "./pipeline.ts";

const FILE = "a.flow";

function mistakesIn({ name, text }: SourceFile): FileDiagnostic[] {
  const span = { from: 0, to: 0 };
  return text === "broken"
    ? [{ file: name, severity: "error", code: "syntax", message: "", span }]
    : [];
}

function fakeTools() {
  return {
    check: vi.fn<Toolchain["check"]>(async (file) => mistakesIn(file)),
    emit: vi.fn<Toolchain["emit"]>(async (files) => ({
      diagnostics: files.flatMap(mistakesIn),
      programs: [],
      solidityFiles: files,
    })),
    loadSolc: vi.fn<Toolchain["loadSolc"]>(async () => {}),
    compile: vi.fn<Toolchain["compile"]>(async () => ({
      diagnostics: [],
      workspace: { programs: [], contracts: [], scripts: [] },
    })),
    replay: vi.fn<Toolchain["replay"]>(async () => ({
      id: 1,
      report: { steps: [] },
      chain: { block: 0, time: 0, accounts: [], deployments: [] },
    })),
  };
}

let tools = fakeTools();
let stop = (): void => {};

async function start(): Promise<void> {
  stop = startPipeline(tools);
  await vi.runAllTimersAsync();
}

async function type(...texts: string[]): Promise<void> {
  for (const text of texts) editFile(FILE, text);
  await vi.runAllTimersAsync();
}

function freshness(): Freshness {
  return freshnessOf("run", usePipeline.getState(), useWorkspace.getState().files);
}

beforeEach(() => {
  vi.useFakeTimers();
  tools = fakeTools();
  usePipeline.setState(usePipeline.getInitialState(), true);
  replaceWorkspace({
    name: "Test",
    files: [{ name: FILE, text: "first" }],
    openFile: FILE,
    steps: [],
  });
});

afterEach(() => {
  stop();
  vi.useRealTimers();
});

test("compiles only the newest of a burst of edits", async () => {
  await start();
  await type("s", "se", "second");
  const compiled = tools.compile.mock.calls.map(([emission]) => emission.solidityFiles[0]?.text);
  expect(compiled).toEqual(["first", "second"]);
  expect(freshness()).toBe("current");
});

test("runs a new step without compiling again", async () => {
  await start();
  changeSteps(() => [{ wait: 1 }]);
  await vi.runAllTimersAsync();
  expect(usePipeline.getState().run?.steps).toEqual([{ wait: 1 }]);
  expect(tools.compile).toHaveBeenCalledOnce();
});

test("keeps the last good run while the text has errors", async () => {
  await start();
  await type("broken");
  expect(usePipeline.getState().run?.files[0]?.text).toBe("first");
  expect(freshness()).toBe("errors");
  await type("mended");
  expect(freshness()).toBe("current");
});

test("loads solc even if the first translation crashes, and recovers on a retry", async () => {
  tools.emit.mockRejectedValueOnce(new Error("The checker crashed."));
  await start();
  expect(usePipeline.getState()).toMatchObject({
    solc: { kind: "ready" },
    fault: { stage: "emit", message: "The checker crashed." },
  });
  retry();
  await vi.runAllTimersAsync();
  expect(usePipeline.getState().fault).toBeUndefined();
  expect(freshness()).toBe("current");
});

function untilAborted(signal?: AbortSignal): Promise<never> {
  return new Promise((_resolve, reject) => signal?.addEventListener("abort", reject));
}

test("asks for solc only once the first check is done", async () => {
  let finish = (): void => {};
  tools.check.mockReturnValueOnce(new Promise((resolve) => (finish = () => resolve([]))));
  await start();
  expect(tools.loadSolc).not.toHaveBeenCalled();
  finish();
  await vi.runAllTimersAsync();
  expect(freshness()).toBe("current");
});

test("tries a crashed worker's work again by itself, but only once", async () => {
  tools.compile.mockRejectedValueOnce(new WorkerCrashed("It crashed."));
  await start();
  expect(freshness()).toBe("current");
  tools.compile.mockRejectedValue(new WorkerCrashed("It crashed."));
  await type("second");
  expect(usePipeline.getState().fault).toEqual({ stage: "compile", message: "It crashed." });
});

test.each(["emit", "compile", "replay"] as const)("ends an overtaken %s", async (name) => {
  await start();
  if (name === "replay")
    tools.replay.mockImplementationOnce((_, __, signal) => untilAborted(signal));
  else
    tools[name].mockImplementationOnce((_: unknown, signal?: AbortSignal) => untilAborted(signal));
  await type("slow");
  expect(freshness()).toBe("updating");
  await type("quick");
  expect(freshness()).toBe("current");
  expect(usePipeline.getState().fault).toBeUndefined();
});

test("shows the list beside a first run that never ends, which can be stopped", async () => {
  const quick = fakeTools().replay;
  tools.replay.mockImplementation((build, steps, signal) =>
    steps.length > 0 ? untilAborted(signal) : quick(build, steps, signal),
  );
  changeSteps(() => [{ wait: 1 }]);
  await start();
  changeSteps((steps) => [...steps, { wait: 2 }]);
  await vi.runAllTimersAsync();
  expect(tools.replay.mock.lastCall?.[2]?.aborted).toBe(false);
  expect(usePipeline.getState()).toMatchObject({
    run: { steps: [] },
    longWork: { replay: { done: 0, total: 1 } },
  });
  stopLongWork();
  await vi.runAllTimersAsync();
  expect(usePipeline.getState().longWork.replay).toBeUndefined();
  expect(tools.replay).toHaveBeenCalledTimes(2);
  changeSteps(() => []);
  await vi.runAllTimersAsync();
  expect(usePipeline.getState().isStopped).toBe(false);
  expect(tools.replay).toHaveBeenCalledTimes(3);
});

test("sends a long list in parts, and one more step in one", async () => {
  changeSteps(() => Array.from({ length: 450 }, () => ({ wait: 1 })));
  await start();
  changeSteps((steps) => [...steps, { wait: 2 }]);
  await vi.runAllTimersAsync();
  expect(tools.replay.mock.calls.map(([, steps]) => steps.length)).toEqual([0, 200, 400, 450, 451]);
});

test("ends a hung check at the next keystroke", async () => {
  await start();
  tools.check.mockImplementationOnce((_, __, signal) => untilAborted(signal));
  await type("slow");
  await type("quick");
  expect(tools.check.mock.lastCall?.[0].text).toBe("quick");
  expect(usePipeline.getState().fault).toBeUndefined();
});
