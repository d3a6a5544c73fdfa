import { expect, test } from "vitest";
import { readWorkspace, writeWorkspace } from "./stored-format.ts";
import type { Workspace } from "./workspace.ts";

// Frozen: browsers hold this. Every later release must read it.
const VERSION_1 =
  '{"version":1,"files":[{"name":"jar.flow","text":"contract Jar {}\\n// ⇒ 🫘"},' +
  '{"name":"Twin.sol","text":""}],"openFile":"Twin.sol","scenario":{"version":1,"steps":[' +
  '{"deploy":"Jar","as":"jar","from":"alice","args":["100"]},' +
  '{"call":"jar.fill","from":"bob","args":[["1","2"],{"lid":true}],"value":"1.5 ether"},' +
  '{"wait":60},{"balance":"jar"}]}}';

const WORKSPACE: Workspace = {
  name: "jar",
  files: [
    { name: "jar.flow", text: "contract Jar {}\n// ⇒ 🫘" },
    { name: "Twin.sol", text: "" },
  ],
  openFile: "Twin.sol",
  steps: [
    { deploy: "Jar", as: "jar", from: "alice", args: ["100"] },
    { call: "jar.fill", from: "bob", args: [["1", "2"], { lid: true }], value: "1.5 ether" },
    { wait: 60 },
    { balance: "jar" },
  ],
};

const NAMED_VERSION_1 = VERSION_1.replace('"files"', '"name":"My jar","files"').replace(
  /}$/,
  ',"savedAt":1797868800000}',
);
const NAMED = { workspace: { ...WORKSPACE, name: "My jar" }, savedAt: 1_797_868_800_000 };

test("reads version 1, with and without its optional keys", () => {
  expect(readWorkspace(VERSION_1)).toEqual({ workspace: WORKSPACE, savedAt: 0 });
  expect(readWorkspace(NAMED_VERSION_1)).toEqual(NAMED);
});

// Frozen too.
const KEEPING_VERSION_1 =
  '{"version":1,"name":"c","files":[{"name":"c.flow","text":""}],"openFile":"c.flow",' +
  '"scenario":{"version":1,"steps":[{"call":"c.digest","keep":"d"},{"balance":"c","keep":"n"},' +
  '{"call":"c.cash","args":["bob signs $d"],"value":"$n"}]},"savedAt":1}';

test("reads and writes version 1 with kept results", () => {
  const saved = readWorkspace(KEEPING_VERSION_1);
  expect(saved && writeWorkspace(saved)).toBe(KEEPING_VERSION_1);
});

test("writes version 1", () => {
  expect(writeWorkspace(NAMED)).toBe(NAMED_VERSION_1);
});

test("keeps files whose names clash or are not allowed, under other names", () => {
  const stored = VERSION_1.replace("jar.flow", "../<b>.flow").replace("Twin.sol", "<B>.FLOW");
  expect(readWorkspace(stored)?.workspace.files).toEqual([
    { name: "-b-.flow", text: WORKSPACE.files[0].text },
    { name: "-B-2.flow", text: "" },
  ]);
});

test.each([
  ["a cut-off text", VERSION_1.slice(0, 50)],
  ["a later version", VERSION_1.replace('"version":1', '"version":2')],
  ["a workspace without files", VERSION_1.replace(/"files":\[.*?\],/, '"files":[],')],
  ["a damaged step", VERSION_1.replace('{"wait":60}', '{"sleep":60}')],
])("refuses %s", (_name, stored) => {
  expect(readWorkspace(stored)).toBeUndefined();
});
