import { afterEach, beforeEach, expect, test, vi } from "vitest";
import type { Step } from "../../../chain/index.ts";
import { WorkerCrashed } from "../../../workers/worker-client.ts";
import {
  changeSteps,
  editFile,
  replaceWorkspace,
  undoStepChange,
  useWorkspace,
} from "../workspace/workspace-store.ts";
import { acceptChanges, changesOf, useBaseline } from "./baseline.ts";
import { freshnessOf, type Freshness } from "./freshness.ts";
import { retry, stopLongWork, usePipeline } from "./pipeline-store.ts";
import { startPipeline } from "./pipeline.ts";
import { fakeTools, replayOf } from "./testing/fake-tools.ts";

const FILE = "a.flow";

const run = () => usePipeline.getState().run!;
const marks = () => [...changesOf(run(), useBaseline.getState()).values()];

/** Holds solc back, and gives the way to let it arrive. */
function withoutSolc() {
  const compile = tools.compile.getMockImplementation()!;
  const arrival = new Promise<() => void>((give) => {
    const loading = new Promise<boolean>((resolve) => give(() => resolve(true)));
    tools.solc.require.mockReturnValue(loading);
  });
  tools.compile.mockResolvedValue(undefined);
  return async () => {
    tools.compile.mockImplementation(compile);
    (await arrival)();
    await vi.runAllTimersAsync();
  };
}

async function send(step: Step = { wait: 1 }) {
  changeSteps((steps) => [...steps, step]);
  await vi.runAllTimersAsync();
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

test("reports a translation that crashes, and recovers on a retry", async () => {
  tools.emit.mockRejectedValueOnce(new Error("The checker crashed."));
  await start();
  expect(usePipeline.getState()).toMatchObject({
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

test("starts nothing but the preview until the first results are drawn", async () => {
  let finish = (): void => {};
  tools.drawFirstResults.mockReturnValueOnce(new Promise((resolve) => (finish = resolve)));
  await start();
  expect([freshness(), tools.check.mock.calls, tools.emit.mock.calls]).toEqual(["preview", [], []]);
  finish();
  await vi.runAllTimersAsync();
  expect(freshness()).toBe("current");
  expect(tools.solc.require).not.toHaveBeenCalled();
});

test("previews an edit without a pause, and the EVM then adds only the gas", async () => {
  await start();
  await send();
  editFile(FILE, "edited");
  await vi.advanceTimersByTimeAsync(0);
  const [previewed] = run().report.steps;
  expect(previewed).toMatchObject({ returnsText: "6", isGasPending: true });
  await vi.runAllTimersAsync();
  expect(run()).toMatchObject({
    confirmed: 1,
    report: { steps: [{ gas: 7 }] },
    corrected: new Map(),
  });
  expect(run().report.steps[0]?.flows).toBe(previewed?.flows);
});

test("a new step is previewed after those that the EVM has run", async () => {
  await start();
  await send();
  tools.replay.mockImplementationOnce((_, __, signal) => untilAborted(signal));
  await send();
  expect(run().report.steps.map(({ gas }) => gas)).toEqual([7, undefined]);
});

test("the EVM's result stands where the preview differs, and no later step is previewed", async () => {
  const arrive = withoutSolc();
  await start();
  await send();
  expect([freshness(), run().report.steps[0]?.ok]).toEqual(["preview", true]);
  tools.replay.mockImplementationOnce(async (_, steps) => replayOf("first", steps, { ok: false }));
  await arrive();
  expect(run().report.steps[0]?.ok).toBe(false);
  expect([[...run().corrected.values()][0]?.ok, marks()]).toEqual([true, []]);

  tools.replay.mockImplementationOnce((_, __, signal) => untilAborted(signal));
  await send();
  expect(run()).toMatchObject({ fresh: 1, isWaiting: true });

  // Nor does an edit bring the wrong result back for a moment.
  const ranOn = run().files;
  editFile(FILE, "fresh");
  await vi.advanceTimersByTimeAsync(0);
  expect(run()).toMatchObject({ fresh: 0, report: { steps: [{ ok: false }] } });
  expect([run().corrected.size, [...run().earlierFiles.values()]]).toEqual([1, [ranOn]]);
  await vi.runAllTimersAsync();
  expect([run().corrected.size, run().fresh]).toEqual([0, 2]);
});

test("steps that the preview cannot run wait, with their last results standing in", async () => {
  const preview = tools.preview.getMockImplementation()!;
  tools.preview.mockImplementation((files, steps) => preview(files, steps.slice(0, 1)));
  changeSteps(() => [{ wait: 1 }, { wait: 2 }]);
  await start();
  const arrive = withoutSolc();
  await type("edited");
  expect([
    freshness(),
    run().fresh,
    run().report.steps.map(({ returnsText }) => returnsText),
  ]).toEqual(["updating", 1, ["6", "5"]]);
  await arrive();
  expect([freshness(), run().fresh]).toEqual(["current", 2]);
});

test("the EVM alone serves if the interpreter fails", async () => {
  tools.preview.mockRejectedValue(new Error("Too deep."));
  await start();
  await send();
  expect([freshness(), run().confirmed, usePipeline.getState().fault]).toEqual([
    "current",
    1,
    undefined,
  ]);
});

test("a step is compared with its first result, whatever was typed between", async () => {
  changeSteps(() => [{ wait: 1 }]);
  await start();
  await type("half");
  await type("whole");
  expect(marks()).toEqual([]);
  await type("longer");
  await send();
  await type("longest");
  expect(marks()).toEqual([
    "When you opened the workspace, it returned 5.",
    "When it first ran, it returned 6.",
  ]);

  changeSteps((steps) => steps.slice(1));
  await vi.runAllTimersAsync();
  expect(marks()).toEqual([]);
  undoStepChange();
  await vi.runAllTimersAsync();
  expect(marks()).toHaveLength(2);

  acceptChanges();
  expect(marks()).toEqual([]);
  await type("x");
  expect(marks()[0]).toBe("When you last accepted the changes, it returned 7.");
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
  expect(freshness()).toBe("preview");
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
    run: { confirmed: 0 },
    longWork: { replay: { done: 0, total: 1 } },
  });
  stopLongWork();
  await vi.runAllTimersAsync();
  expect(usePipeline.getState().longWork.replay).toBeUndefined();
  expect(tools.replay).toHaveBeenCalledTimes(1);
  changeSteps(() => []);
  await vi.runAllTimersAsync();
  expect(usePipeline.getState().isStopped).toBe(false);
  expect(tools.replay).toHaveBeenCalledTimes(2);
});

test("sends a long list in parts, and one more step in one", async () => {
  changeSteps(() => Array.from({ length: 450 }, () => ({ wait: 1 })));
  await start();
  changeSteps((steps) => [...steps, { wait: 2 }]);
  await vi.runAllTimersAsync();
  expect(tools.replay.mock.calls.map(([, steps]) => steps.length)).toEqual([200, 400, 450, 451]);
});

test("ends a hung check at the next keystroke", async () => {
  await start();
  tools.check.mockImplementationOnce((_, __, signal) => untilAborted(signal));
  await type("slow");
  await type("quick");
  expect(tools.check.mock.lastCall?.[0].text).toBe("quick");
  expect(usePipeline.getState().fault).toBeUndefined();
});
