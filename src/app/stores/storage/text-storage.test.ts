import { IDBFactory } from "fake-indexeddb";
import fc from "fast-check";
import { openDB } from "idb";
import { beforeEach, expect, test, vi } from "vitest";
import { readDeleted } from "../../model/workspace/bin-format.ts";
import { readWorkspace } from "../../../workspace/stored-format.ts";
import { Database } from "./database.ts";
import {
  fillDatabase,
  listedTexts,
  openTab,
  savedJar,
  stubLocalStorage,
} from "./testing/browser-storage.ts";

let items = stubLocalStorage();
const afterReload = async () => listedTexts((await openTab()).storage);

beforeEach(() => {
  items = stubLocalStorage();
  vi.stubGlobal("indexedDB", new IDBFactory());
});

async function twoTabs(text: string) {
  const first = await openTab();
  first.storage.write("x", savedJar(text));
  await first.storage.settled();
  return [first, await openTab()] as const;
}

test("every key of two tabs is kept, however their commits and messages interleave", async () => {
  const events = fc.array(
    fc.tuple(fc.nat(1), fc.constantFrom("key", "key", "hear", "wait"), fc.nat(30)),
    { maxLength: 25 },
  );
  await fc.assert(
    fc.asyncProperty(events, async (happenings) => {
      vi.stubGlobal("indexedDB", new IDBFactory());
      const tabs = await twoTabs("one\ntwo\n");
      let keys = "";
      for (const [index, event, at] of happenings) {
        const { storage } = tabs[index]!;
        if (event === "hear") void storage.refreshOne("x");
        else if (event === "wait") await new Promise(setImmediate);
        else {
          const key = String.fromCharCode(65 + keys.length);
          const text = readWorkspace(storage.read("x"))!.workspace.files[0].text;
          storage.write("x", savedJar(text.slice(0, at) + key + text.slice(at)));
          keys += key;
        }
      }
      for (const { storage } of tabs) await storage.settled();
      const { Jar = "", ...copies } = await afterReload();
      expect([
        Jar.replace(/[A-Z]/g, ""),
        Jar.match(/[A-Z]/g)?.toSorted().join("") ?? "",
        copies,
      ]).toEqual(["one\ntwo\n", keys, {}]);
    }),
    { seed: 1, numRuns: 150 },
  );
});

test("what cannot be merged goes to an announced copy, and later keys follow it", async () => {
  const [first, second] = await twoTabs("(one)");
  first.storage.write("x", savedJar("(1)"));
  await first.storage.settled();
  second.storage.write("x", savedJar("(I)"));
  await Promise.resolve();
  second.storage.write("x", savedJar("(I)!"));
  await second.storage.settled();
  expect(await afterReload()).toEqual({ Jar: "(1)", "Jar copy": "(I)!" });
  expect(second.copies).toHaveLength(1);
});

test("a deletion does not take an edit that it has not seen", async () => {
  const [first, second] = await twoTabs("one");
  first.storage.write("x", savedJar("one!"));
  await first.storage.settled();
  second.storage.write("x", undefined);
  await second.storage.settled();
  expect(await afterReload()).toEqual({ Jar: "one!" });
});

test("refused work stays in memory, and is merged once there is room", async () => {
  const [first, second] = await twoTabs("-");
  const makeRoom = fillDatabase();
  first.storage.write("x", savedJar("a-"));
  await first.storage.settled();
  expect([first.storage.unsavedIds(), listedTexts(first.storage)]).toEqual([["x"], { Jar: "a-" }]);
  makeRoom();
  second.storage.write("x", savedJar("-b"));
  await second.storage.settled();
  await first.storage.refresh();
  expect([first.storage.unsavedIds(), await afterReload()]).toEqual([[], { Jar: "a-b" }]);
});

test.each([true, false])(
  "a closing tab's last key is kept once, if its commit %s got through",
  async (getsThrough) => {
    const [first] = await twoTabs("one");
    const makeRoom = getsThrough ? () => {} : fillDatabase();
    first.storage.write("x", savedJar("one!"));
    first.storage.writeJournal();
    const journal = [...items];
    await first.storage.settled();
    makeRoom();
    for (const [key, text] of journal) items.set(key, text);
    expect([await afterReload(), items.size]).toEqual([{ Jar: "one!" }, 0]);
  },
);

test("a journal stays until its changes are committed, and two tabs commit them once", async () => {
  const [first, second] = await twoTabs("one");
  const change = { key: "1-1", id: "x", base: savedJar("one"), text: savedJar("one!") };
  items.set("psamathe.journal.5-5", JSON.stringify({ version: 1, changes: [change] }));
  const commit = vi.spyOn(Database.prototype, "commit");
  const refreshing = Promise.all([first.storage.refresh(), second.storage.refresh()]);
  while (commit.mock.calls.length === 0) await new Promise(setImmediate);
  expect(items.size).toBe(1);
  await refreshing;
  commit.mockRestore();
  expect([items.size, await afterReload()]).toEqual([0, { Jar: "one!" }]);
});

test("takes over what was saved in localStorage, and what a tab of that release types later", async () => {
  items.set("psamathe.workspace.x", savedJar("-")).set("psamathe.workspace.y", '{"version":2}');
  const { storage } = await openTab();
  storage.write("x", savedJar("new-"));
  await storage.settled();
  expect(await afterReload()).toEqual({ Jar: "new-", unreadable: '{"version":2}' });
  items.set("psamathe.workspace.x", savedJar("-old"));
  await afterReload();
  expect(await afterReload()).toMatchObject({ Jar: "new-old" });

  await storage.refresh();
  storage.write("x", undefined);
  await storage.settled();
  expect(await afterReload()).toEqual({ unreadable: '{"version":2}' });
});

test("without a database, earlier work opens, and a journal carries new work over a reload", async () => {
  vi.stubGlobal("indexedDB", undefined);
  items.set("psamathe.workspace.x", savedJar("one"));
  const { storage } = await openTab();
  for (const text of ["one!", "one!!"]) {
    storage.write("x", savedJar(text));
    storage.writeJournal();
  }
  expect(await afterReload()).toEqual({ Jar: "one!!" });
});

// Frozen: browsers hold these. Every later release must open them.
const WORKSPACE = (name: string) =>
  `{"version":1,"name":"${name}","files":[{"name":"lib/a.flow","text":"A","id":"7-7"}],"openFile":"lib/a.flow","scenario":{"version":1,"steps":[]},"savedAt":1}`;
const BIN = [
  '{"version":1,"deletedAt":2,"workspaceId":"x","kind":"file","workspaceName":"Jar","file":{"name":"b.sol","text":"B"},"index":1}',
  '{"version":1,"deletedAt":3,"workspaceId":"y","kind":"workspace","stored":"{}","wasOpen":true}',
];

test("opens a database, a bin and a journal of version 1", async () => {
  const database = await openDB("psamathe", 1, {
    upgrade: (made) => ["texts", "imported"].forEach((name) => made.createObjectStore(name)),
  });
  await database.put("texts", { text: WORKSPACE("Stored"), changes: ["1-1"] }, "x");
  for (const [index, text] of BIN.entries())
    await database.put("texts", { text, changes: [] }, `bin-${index}`);
  items.set(
    "psamathe.journal.5-5",
    `{"version":1,"changes":[{"key":"2-2","id":"z","text":${JSON.stringify(WORKSPACE("Journalled"))}}]}`,
  );
  const { storage } = await openTab();
  expect(listedTexts(storage)).toEqual({ Stored: "A", Journalled: "A" });
  expect(["bin-0", "bin-1"].map((id) => readDeleted(storage.read(id)))).toMatchObject([
    { kind: "file", file: { name: "b.sol", text: "B" } },
    { kind: "workspace", stored: "{}" },
  ]);
});
