import { strToU8, zipSync } from "fflate";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readArchive, writeArchive } from "./archive.ts";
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

test("opens the frozen sample of version 1", () => {
  const bytes = readFileSync(new URL("samples/version-1.zip", import.meta.url));
  expect(readArchive("a.zip", bytes)).toEqual({ ok: true, value: WORKSPACE });
});

test("reads what it writes", () => {
  expect(readArchive("a.zip", writeArchive(WORKSPACE))).toEqual({ ok: true, value: WORKSPACE });
});

test("takes a zipped folder, as Windows and macOS save its files", () => {
  const bytes = zipOf({
    "jar/Helper.sol": "\ufeffa\r\nb",
    "jar/jar.flow": Buffer.from("\ufeffé", "utf16le"),
    "jar/jar.scenario.json": '{"version":1,"steps":[{"wait":1}]}',
    "jar/notes.pdf": new Uint8Array(9),
    "__MACOSX/jar/._jar.flow": new Uint8Array(9),
  });
  expect(readArchive("Lab 1.zip", bytes)).toMatchObject({
    value: {
      name: "Lab 1",
      files: [
        { name: "jar.flow", text: "é" },
        { name: "Helper.sol", text: "a\nb" },
      ],
      steps: [{ wait: 1 }],
    },
  });
});

const megabytes = Object.fromEntries(
  Array.from({ length: 9 }, (_, n) => [`${n}.flow`, " ".repeat(1_000_000)]),
);

test.each([
  ["It is damaged, or not a zip file.", writeArchive(WORKSPACE).slice(0, 200)],
  ["It holds no", zipOf({ "notes.txt": "" })],
  ["a.flow is larger than the limit of 1 MB.", zipOf({ "a.flow": " ".repeat(1_100_000) })],
  ["It unpacks to more than the limit of 8 MB.", zipOf(megabytes)],
  ["from a newer playground", zipOf({ "a.flow": "", "workspace.json": '{"version":2}' })],
  ["a.scenario.json is not valid JSON", zipOf({ "a.flow": "", "a.scenario.json": "{" })],
  [
    "both a.scenario.json and b.scenario.json",
    zipOf({ "a.flow": "", "a.scenario.json": "", "b.scenario.json": "" }),
  ],
])("refuses a zip with: %s", (message, bytes) => {
  expect(readArchive("a.zip", bytes)).toEqual({
    ok: false,
    message: expect.stringContaining(message),
  });
});
