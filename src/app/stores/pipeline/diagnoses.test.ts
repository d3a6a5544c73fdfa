import { expect, onTestFinished, test, vi } from "vitest";
import type { Toolchain } from "../../../workers/toolchain.ts";
import { changeFiles, editFile, replaceWorkspace } from "../workspace/workspace-store.ts";
import { startPipeline } from "./pipeline.ts";

test("a file is checked again when what it imports changes, and for no other file", async () => {
  vi.useFakeTimers();
  const a = { name: "a.flow", text: 'import "b.flow"' };
  const b = { name: "b.flow", text: 'import "c.flow"' };
  const files = [a, b, { name: "c.flow", text: "" }, { name: "d.flow", text: "" }] as const;
  replaceWorkspace({ name: "Test", files, openFile: a.name, steps: [] });
  const check = vi.fn<Toolchain["check"]>(async () => []);
  const stop = startPipeline({
    check,
    preview: async () => undefined,
    emit: async () => ({ diagnostics: [], programs: [], solidityFiles: [] }),
    compile: async () => ({ diagnostics: [] }),
    replay: vi.fn<Toolchain["replay"]>(),
    solc: { require: async () => true },
    drawFirstResults: async () => {},
  });
  onTestFinished(() => {
    stop();
    vi.useRealTimers();
  });
  await vi.runAllTimersAsync();

  const checkedAfter = async (change: () => void) => {
    check.mockClear();
    change();
    await vi.runAllTimersAsync();
    return check.mock.calls.map(([{ name }]) => name).join(" ");
  };
  expect(await checkedAfter(() => editFile("c.flow", "pass"))).toBe("a.flow b.flow c.flow");
  expect(await checkedAfter(() => editFile("d.flow", "pass"))).toBe("d.flow");
  expect(await checkedAfter(() => changeFiles({ files: [a] }))).toBe("a.flow");
  expect(await checkedAfter(() => changeFiles({ files: [a, b] }))).toBe("a.flow b.flow");
});
