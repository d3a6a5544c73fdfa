import { afterEach, beforeEach, expect, test } from "vitest";
import { readWorkspace, writeWorkspace } from "../../../workspace/stored-format.ts";
import type { Workspace } from "../../../workspace/workspace.ts";
import { listSaved } from "../storage/saved-list.ts";
import {
  fillDatabase,
  jar,
  listedTexts,
  openTab,
  stubLocalStorage,
} from "../storage/testing/browser-storage.ts";
import { useStorageStatus, workspaceStorage } from "../storage/workspace-storage.ts";
import { openSaved, openUnsaved, startAutosave } from "./autosave.ts";
import { deleteFile, deleteForGood, deleteWorkspace, listBin, restore } from "./bin.ts";
import { addFile } from "./file-actions.ts";
import {
  changeSteps,
  editFile,
  openFile,
  undoStepChange,
  useWorkspace,
} from "./workspace-store.ts";

let stop = () => {};
const now = () => useWorkspace.getState();

async function saved() {
  await workspaceStorage.settled();
  return listedTexts((await openTab()).storage);
}

/** This tab does not hear of it until it refreshes. */
async function inAnotherTab(change: (workspace: Workspace) => Partial<Workspace>) {
  await workspaceStorage.settled();
  const { storage } = await openTab();
  const before = readWorkspace(storage.read("x"))?.workspace ?? jar("example");
  storage.write("x", writeWorkspace({ workspace: { ...before, ...change(before) }, savedAt: 1 }));
  await storage.settled();
}

async function openShared(workspace: Workspace) {
  await inAnotherTab(() => workspace);
  await workspaceStorage.refresh();
  openSaved("x");
}

beforeEach(async () => {
  stubLocalStorage();
  await workspaceStorage.refresh();
  for (const id of workspaceStorage.ids()) workspaceStorage.write(id, undefined);
  await workspaceStorage.settled();
  openUnsaved(jar(""));
  stop = startAutosave();
});
afterEach(() => stop());

test("an example is saved once it is edited, beside earlier copies", async () => {
  openUnsaved(jar("example"));
  openFile("other.flow");
  expect(await saved()).toEqual({});
  editFile("a.flow", "first");
  openUnsaved(jar("example"));
  editFile("a.flow", "second");
  editFile("a.flow", "second, again");
  expect(await saved()).toEqual({ Jar: "first", "Jar 2": "second, again" });
});

test("two tabs' first keys in the same example are merged", async () => {
  openUnsaved(jar("example"), "x");
  await inAnotherTab(() => jar("an example"));
  editFile("a.flow", "example!");
  expect([await saved(), now().files[0].text]).toEqual([{ Jar: "an example!" }, "an example!"]);
});

test("a key reaches a file that another tab has just renamed, which stays in view", async () => {
  await openShared({
    ...jar(""),
    files: [
      { name: "b.sol", text: "" },
      { name: "a.flow", text: "one" },
    ],
  });
  await inAnotherTab(({ files }) => ({
    name: "Lab",
    files: [files[0], { id: "a.flow", name: "lib/c.flow", text: "one" }],
  }));
  editFile("a.flow", "one!");
  await workspaceStorage.settled();
  expect(now()).toMatchObject({
    name: "Lab",
    openFile: "lib/c.flow",
    files: [{ name: "b.sol" }, { name: "lib/c.flow", text: "one!" }],
  });
});

test("a file that another tab has just deleted stays, if it was typed into", async () => {
  await openShared({
    ...jar(""),
    files: [
      { name: "b.sol", text: "" },
      { name: "a.flow", text: "one" },
    ],
  });
  await inAnotherTab(({ files }) => ({ files: [files[0]] }));
  editFile("a.flow", "one!");
  await workspaceStorage.settled();
  expect(now().files.map(({ text }) => text)).toEqual(["", "one!"]);
});

test("both tabs' steps are kept, and an undo takes back only this tab's", async () => {
  await openShared(jar(""));
  const ours = { wait: 1 };
  await inAnotherTab(() => ({ steps: [{ wait: 2 }] }));
  changeSteps(() => [ours]);
  await workspaceStorage.settled();
  expect(now().steps).toEqual([{ wait: 2 }, ours]);
  expect(now().steps[1]).toBe(ours);
  undoStepChange();
  expect(now().steps).toEqual([{ wait: 2 }]);
});

test("a tab whose edit cannot be merged goes on in a copy, and says so", async () => {
  await openShared(jar("(one)"));
  await inAnotherTab(() => jar("(1)"));
  editFile("a.flow", "(I)");
  await workspaceStorage.settled();
  editFile("a.flow", "(I)!");
  expect(await saved()).toEqual({ Jar: "(1)", "Jar, second copy": "(I)!" });
  expect(useStorageStatus.getState().copy).toMatchObject({ name: now().name, to: now().id });
});

test("what a later release wrote is left as it is", async () => {
  workspaceStorage.write("x", '{"version":2}');
  expect(openSaved("x")).toBe(false);
  openUnsaved(jar("example"), "x");
  editFile("a.flow", "ours");
  expect(await saved()).toEqual({ unreadable: '{"version":2}', Jar: "ours" });
});

test("work that storage refuses is announced, and is stored once there is room", async () => {
  const makeRoom = fillDatabase();
  openUnsaved(jar("example"), "x");
  editFile("a.flow", "ours");
  openUnsaved(jar("another"));
  expect([await saved(), useStorageStatus.getState().hasUnsavedWork]).toEqual([{}, true]);
  makeRoom();
  editFile("a.flow", "more");
  expect([await saved(), useStorageStatus.getState().hasUnsavedWork]).toEqual([
    { Jar: "ours", "Jar 2": "more" },
    false,
  ]);
});

test("a deleted workspace comes back beside one that has taken its place", async () => {
  await openShared(jar("first"));
  const entry = deleteWorkspace(listSaved(workspaceStorage)[0]!);
  openUnsaved(jar("example"), "x");
  editFile("a.flow", "second");
  restore(entry);
  expect([await saved(), listBin()]).toEqual([{ Jar: "second", "Jar 2": "first" }, []]);
});

test("a deleted file goes back to its workspace, or to a new one", async () => {
  await openShared(jar("first"));
  addFile({ name: "b.sol", text: "B" });
  addFile({ name: "c.sol", text: "C" });
  const [first, second] = [deleteFile("a.flow"), deleteFile("b.sol")];
  openUnsaved(jar("another"));
  expect(restore(first!)?.message).toBe("Restored a.flow to Jar.");
  expect(await saved()).toEqual({ Jar: "first" });
  deleteWorkspace(listSaved(workspaceStorage)[0]!);
  expect([restore(second!)?.message, listBin()]).toEqual(["Restored b.sol to Jar.", []]);

  openSaved("x");
  const third = deleteFile("c.sol");
  deleteForGood(deleteWorkspace(listSaved(workspaceStorage)[0]!));
  openUnsaved(jar("another"));
  expect(restore(third!)?.message).toBe("Restored c.sol to a new workspace.");
  expect(await saved()).toEqual({ Jar: "C" });
});
