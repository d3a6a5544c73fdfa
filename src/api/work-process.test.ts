import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test, vi } from "vitest";
import { file } from "../cli/testing/workbench.ts";
import { ask, WorkProcess } from "./work-process.ts";

const script = file(
  "work.mjs",
  `process.on("message", (request) => {
    if (request === "exit") process.exit(3);
    if (request === "fill") for (const all = []; ; ) all.push(Array(1e5).fill(1));
    if (request === "spin") for (;;);
    process.send(request.toUpperCase());
  });`,
);

test("answers in turn, and starts again after each way of ending", async () => {
  const work = new WorkProcess(pathToFileURL(script), 32);
  const answers = ["a", "exit", "b", "fill", "c"].map((request) =>
    work.ask(request).catch((error: Error) => error.message),
  );
  expect(await Promise.all(answers)).toEqual([
    "A",
    "its process ended with the status 3",
    "B",
    "it needs more than the limit of 32 MB of memory",
    "C",
  ]);
});

test("a request that is over its time is ended, and the next is answered", async () => {
  const work = new WorkProcess(pathToFileURL(script));
  await expect(work.ask("spin", 0.1)).rejects.toThrow("it takes more than the limit of 0.1 s");
  expect(await work.ask("a")).toBe("A");
});

test("the options of the caller's Node do not reach it", async () => {
  vi.stubEnv("NODE_OPTIONS", "--input-type=module");
  vi.stubEnv("WATCH_REPORT_DEPENDENCIES", "1");
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(await new WorkProcess(pathToFileURL(script)).ask("a")).toBe("A");
});

test("refuses arguments that are no data, or too large, without a process", async () => {
  const circle: { self?: object } = {};
  circle.self = circle;
  expect((await ask(circle)).error).toMatch(/^The arguments are not plain data: .*circular/);
  expect((await ask({ scenario: () => [] })).error).toContain("`scenario` is a function.");
  expect((await ask({ text: " ".repeat(2 ** 26) })).error).toContain("limit of 64 MB");
});
