import { TextReader, Uint8ArrayWriter, ZipWriter } from "@zip.js/zip.js/lib/zip-core-native.js";
import { strToU8, zipSync } from "fflate";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { writeArchive } from "./archive.ts";
import { readZip } from "./read-zip.ts";
import type { Workspace } from "./workspace.ts";

const WORKSPACE: Workspace = {
  name: "Größe 🫘",
  files: [
    { name: "Twin.sol", text: "" },
    { name: "bötchen.flow", text: "contract Jar {}\n// ⇒ 🫘" },
  ],
  openFile: "bötchen.flow",
  steps: [{ deploy: "Jar", as: "jar" }, { wait: 60 }],
};

const zipOf = (files: Record<string, string | Uint8Array>) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, data]) => [
        name,
        typeof data === "string" ? strToU8(data) : data,
      ]),
    ),
  );

const emptyFiles = (length: number): Record<string, string> =>
  Object.fromEntries(Array.from({ length }, (_, n) => [`${n}.sol`, ""]));

const sample = (name: string) => readFileSync(new URL(`samples/${name}`, import.meta.url));
const opened = (workspace: Workspace) => ({ ok: true, value: { workspace, remarks: [] } });

const WITH_FOLDERS: Workspace = {
  name: "Shop",
  files: [
    { name: "shop/Rate.sol", text: "new" },
    { name: "shop/old/Rate.sol", text: "old" },
  ],
  openFile: "shop/old/Rate.sol",
  steps: [{ deploy: "shop/Rate.sol:Rate" }],
};

test("opens the frozen samples of version 1", async () => {
  expect(await readZip("a.zip", sample("version-1.zip"))).toEqual(opened(WORKSPACE));
  expect(await readZip("a.zip", sample("version-1-folders.zip"))).toEqual(opened(WITH_FOLDERS));
});

test.each([WORKSPACE, WITH_FOLDERS])("reads what it writes: $name", async (workspace) => {
  expect(await readZip("a.zip", writeArchive(workspace))).toEqual(opened(workspace));
});

/** Replaces bytes in a zip, in each of its headers. */
function patched(zip: Uint8Array, from: string, to: string | Buffer): Buffer {
  const text = Buffer.from(zip).toString("latin1");
  return Buffer.from(text.replaceAll(from, Buffer.from(to).toString("latin1")), "latin1");
}

async function namesIn(zip: Uint8Array) {
  const read = await readZip("a.zip", zip);
  return read.ok
    ? [read.value.workspace.files.map(({ name }) => name), ...read.value.remarks]
    : read.message;
}

test("keeps folders, also those that Windows writes with backslashes", async () => {
  expect(await namesIn(zipOf({ "old\\Rate.sol": "1", "Rate.sol": "2" }))).toEqual([
    ["Rate.sol", "old/Rate.sol"],
  ]);
});

test.each([
  ["UTF-8 that is not marked as such", patched(zipOf({ "prXXfung.sol": "" }), "XX", "ü")],
  [
    "the code page of DOS",
    patched(zipOf({ "prXfung.sol": "" }), "prX", Buffer.from([0x70, 0x72, 0x81])),
  ],
  ["macOS's form", zipOf({ "pru\u0308fung.sol": "" })],
])("reads a name in %s", async (_, zip) => {
  expect(await namesIn(zip)).toEqual([["prüfung.sol"]]);
});

test("says what it has renamed, left out or missed", async () => {
  const manifest = { version: 1, name: "A", files: ["a.sol", "gone.sol"], openFile: "" };
  const zip = zipOf({
    "a.sol": "",
    "A.sol": "",
    "X.sol": "",
    "../up.sol": "",
    "b?.sol": "",
    "notes.md": "",
    "workspace.json": JSON.stringify(manifest),
  });
  expect(await namesIn(patched(zip, "X.sol", "a.sol"))).toEqual([
    ["a.sol", "a2.sol", "A3.sol", "b-.sol", "up.sol"],
    "Renamed, since each name must be allowed and differ from the others: a.sol is now a2.sol, A.sol is now A3.sol, b?.sol is now b-.sol and ../up.sol is now up.sol.",
    "Left out, being neither source files nor a scenario: notes.md.",
    "Listed in its workspace.json, but missing: gone.sol.",
  ]);
});

test("takes a zipped folder, as Windows and macOS save its files", async () => {
  const bytes = zipOf({
    "jar/Helper.sol": "\ufeffa\r\nb",
    "jar/jar.flow": Buffer.from("\ufeffé", "utf16le"),
    "jar/jar.scenario.json": '{"version":1,"steps":[{"wait":1}]}',
    "jar/notes.pdf": new Uint8Array(9),
    "__MACOSX/jar/._jar.flow": new Uint8Array(9),
  });
  expect(await readZip("Lab 1.zip", bytes)).toMatchObject({
    value: {
      workspace: {
        name: "Lab 1",
        files: [
          { name: "jar.flow", text: "é" },
          { name: "Helper.sol", text: "a\nb" },
        ],
        steps: [{ wait: 1 }],
      },
      remarks: ["Its files are those of the folder jar/.", expect.stringContaining("notes.pdf")],
    },
  });
});

const locked = await (async () => {
  const writer = new ZipWriter(new Uint8ArrayWriter(), {
    password: "x",
    zipCrypto: true,
    useWebWorkers: false,
  });
  await writer.add("a.flow", new TextReader("secret"));
  return writer.close();
})();

/** It claims to hold ten bytes. */
const bomb = Buffer.from(zipOf({ "a.flow": " ".repeat(20_000_000) }));
for (const at of [22, bomb.lastIndexOf("PK\x01\x02") + 24]) bomb.writeUInt32LE(10, at);

const megabytes = Object.fromEntries(
  Array.from({ length: 9 }, (_, n) => [`${n}.flow`, " ".repeat(1_000_000)]),
);

test.each([
  ["It is damaged, or not a zip file.", writeArchive(WORKSPACE).slice(0, 200)],
  [
    "It is damaged: a.flow is not what was packed.",
    patched(zipSync({ "a.flow": strToU8("new Coin") }, { level: 0 }), "new", "eew"),
  ],
  ["It is damaged: a.flow", bomb],
  ["It has a password.", locked],
  ["limit of 1,000 source files", zipOf(emptyFiles(1001))],
  ["limit of 1,000 source files", zipOf({ ...emptyFiles(1001), "workspace.json": "{}" })],
  ["It holds no", zipOf({ "notes.txt": "" })],
  ["a.flow is larger than the limit of 1 MB.", zipOf({ "a.flow": " ".repeat(1_100_000) })],
  ["It unpacks to more than the limit of 8 MB.", zipOf(megabytes)],
  ["from a newer playground", zipOf({ "a.flow": "", "workspace.json": '{"version":2}' })],
  ["a.scenario.json is not valid JSON", zipOf({ "a.flow": "", "a.scenario.json": "{" })],
  [
    "both a.scenario.json and b.scenario.json",
    zipOf({ "a.flow": "", "a.scenario.json": "", "b.scenario.json": "" }),
  ],
])("refuses a zip with: %s", async (message, bytes) => {
  expect(await readZip("a.zip", bytes)).toEqual({
    ok: false,
    message: expect.stringContaining(message),
  });
});

test("the manifest and the scenario do not count as source files", async () => {
  const others = Object.keys(emptyFiles(998)).map((name) => ({ name, text: "" }));
  const workspace: Workspace = { ...WORKSPACE, files: [...WORKSPACE.files, ...others] };
  expect(await readZip("a.zip", writeArchive(workspace))).toEqual(opened(workspace));
});
