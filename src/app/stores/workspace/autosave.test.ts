import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { writeWorkspace } from "../../model/workspace/stored-format.ts";
import { workspaceOf } from "../../model/workspace/workspace.ts";
import { listSaved } from "../storage/saved-list.ts";
import { useStorageStatus, workspaceStorage } from "../storage/workspace-storage.ts";
import { openSaved, openUnsaved, startAutosave, syncWithOtherTabs } from "./autosave.ts";
import { editFile, openFile, useWorkspace } from "./workspace-store.ts";

const items = new Map<string, string>();
let isFull = false;
let stop = () => {};

const jar = (text: string) => workspaceOf("Jar", { name: "a.flow", text }, []);
const saveInAnotherTab = (id: string, text: string) =>
  items.set(`psamathe.workspace.${id}`, writeWorkspace({ workspace: jar(text), savedAt: 1 }));
const saved = () =>
  Object.fromEntries(
    listSaved().map(
      ({ saved, stored }) =>
        [saved?.workspace.name ?? "unreadable", saved?.workspace.files[0].text ?? stored] as const,
    ),
  );

beforeEach(() => {
  isFull = false;
  vi.stubGlobal("localStorage", {
    get length() {
      return items.size;
    },
    key: (index: number) => [...items.keys()][index] ?? null,
    getItem: (key: string) => items.get(key) ?? null,
    removeItem: (key: string) => items.delete(key),
    setItem(key: string, text: string) {
      if (isFull) throw new Error("Full");
      items.set(key, text);
    },
  });
  for (const id of workspaceStorage.ids()) workspaceStorage.remove(id);
  stop = startAutosave();
});
afterEach(() => stop());

test("an example is saved once it is edited, beside earlier copies", () => {
  openUnsaved(jar("example"));
  openFile("other.flow");
  expect(saved()).toEqual({});
  editFile("a.flow", "first");
  openUnsaved(jar("example"));
  editFile("a.flow", "second");
  editFile("a.flow", "second, again");
  expect(saved()).toEqual({ Jar: "first", "Jar 2": "second, again" });
});

test("a tab follows another's edits, and builds on them", () => {
  saveInAnotherTab("x", "one");
  openSaved("x");
  saveInAnotherTab("x", "two");
  syncWithOtherTabs();
  expect(useWorkspace.getState().files[0].text).toBe("two");
  editFile("a.flow", "three");
  expect(saved()).toEqual({ Jar: "three" });
});

test("an edit that crosses another tab's is saved beside it", () => {
  saveInAnotherTab("x", "one");
  openSaved("x");
  saveInAnotherTab("x", "theirs");
  editFile("a.flow", "ours");
  expect(saved()).toEqual({ Jar: "theirs", "Jar 2": "ours" });
});

test("work that storage refused does not overwrite what another tab saved since", () => {
  saveInAnotherTab("x", "one");
  openSaved("x");
  isFull = true;
  editFile("a.flow", "refused");
  isFull = false;
  saveInAnotherTab("x", "theirs");
  editFile("a.flow", "ours");
  const texts = listSaved().map(({ saved }) => saved?.workspace.files[0].text);
  expect(texts).toEqual(expect.arrayContaining(["theirs", "ours"]));
  expect(useWorkspace.getState().files[0].text).toBe("ours");
});

test("what a later release wrote is left as it is", () => {
  items.set("psamathe.workspace.x", '{"version":2}');
  expect(openSaved("x")).toBe(false);
  openUnsaved(jar("example"), "x");
  editFile("a.flow", "ours");
  expect(saved()).toEqual({ unreadable: '{"version":2}', Jar: "ours" });
});

test("work that storage refuses stays in memory, and is stored once there is room", () => {
  isFull = true;
  openUnsaved(jar("example"), "x");
  editFile("a.flow", "ours");
  openUnsaved(jar("another"));
  expect([items.size, useStorageStatus.getState().hasUnsavedWork, saved()]).toEqual([
    0,
    true,
    { Jar: "ours" },
  ]);
  isFull = false;
  editFile("a.flow", "more");
  expect([items.size, useStorageStatus.getState().hasUnsavedWork]).toEqual([2, false]);
});
