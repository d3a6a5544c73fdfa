import fc from "fast-check";
import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { firstWorkspace } from "../app/model/course/first-example.ts";
import { workspaceOf } from "./workspace.ts";
import { MAX_UNPACKED_BYTES } from "./packed-data.ts";
import { packLink, unpackLink, type Shared } from "./link-format.ts";
import { printRoute, readRoute } from "./route.ts";
import sample from "./samples/version-1.txt?raw";
// Frozen: people hold this link. Every later release must open it.

const VERSION_1 = sample.trim();
const jar = (text: string) => ({
  workspace: workspaceOf("Jar", { name: "jar.flow", text }, []),
  view: {},
});

async function open(fragment: string) {
  const route = readRoute(fragment);
  return route?.kind === "shared" ? unpackLink(route) : undefined;
}

async function linkTo(shared: Shared) {
  const route = await packLink(shared);
  if (!route.ok) throw new Error(route.message);
  return printRoute(route.value);
}

test("opens version 1", async () => {
  expect(await open(VERSION_1)).toEqual({
    ok: true,
    value: {
      workspace: {
        name: "Jar",
        files: [
          {
            name: "jar.flow",
            text: "// a + b … ⇒ 🫘\ncontract Jar {\n  beans : nat\n  transaction add(n : nat): n --> beans\n}\n",
          },
        ],
        openFile: "jar.flow",
        steps: [
          { deploy: "Jar", as: "jar" },
          { call: "jar.add", from: "bob", args: ["7"] },
          { wait: 60 },
        ],
      },
      view: { outcome: "state", step: 2 },
    },
  });
});

test("any text survives, in characters that no chat changes", async () => {
  const units = fc.integer({ min: 0, max: 0xffff }).map((unit) => String.fromCharCode(unit));
  const survives = fc.asyncProperty(fc.string({ unit: units }), async (text) => {
    const link = await linkTo(jar(text));
    expect(link).toMatch(/^#share\/1\/[\w-]+$/);
    expect(await open(link)).toEqual({ ok: true, value: jar(text) });
  });
  await fc.assert(survives, { seed: 1, numRuns: 50 });
});

test("the first example, edited, leaves room in 2,000 characters for a long address", async () => {
  const {
    files: [program, ...rest],
    ...workspace
  } = firstWorkspace();
  const text = `${program.text}// Mine, with a remark of my own.\n`;
  const link = await linkTo({
    workspace: { ...workspace, files: [{ ...program, text }, ...rest] },
    view: { tab: "compare", step: 2 },
  });
  expect(link.length).toBeLessThan(1800);
});

test("a link that is cut off anywhere says that it is damaged", async () => {
  for (let length = "#share".length; length < VERSION_1.length; length++) {
    expect(await open(VERSION_1.slice(0, length))).toEqual({
      ok: false,
      message: expect.stringContaining("damaged"),
    });
  }
});

test.each([").", "…", "%E2%80%A6", "%20"])("%s after a link does no harm", async (tail) => {
  expect(await open(VERSION_1 + tail)).toEqual(await open(VERSION_1));
});

test("the limit holds for making a link and for opening one", async () => {
  const text = " ".repeat(MAX_UNPACKED_BYTES + 1);
  const refused = { ok: false, message: expect.stringContaining("limit of 2 MB") };
  expect(await packLink(jar(text))).toEqual(refused);
  expect(await open(`#share/1/${deflateSync(text).toString("base64url")}`)).toEqual(refused);
});

test("a later version is told from damage", async () => {
  expect(await open(VERSION_1.replace("/1/", "/2/"))).toMatchObject({
    message: expect.stringContaining("newer playground"),
  });
});

// Frozen: people keep links like this one.
const WITH_FOLDER_AND_LESSON =
  "eJxlzTEKwzAQRNG7TC0S0qpLkyo3CC5WZg1L5JXQylbA6O5GRZqkHR7zD7RU3pZpZvgDOxeTpPA3B6WV4fGkAIdFIhv86_jOUcKVLktMDQ6VPxUed_TJIWXWh8Q_ZDMrFUm_Haucx_XUu8Mu3AaoFOBRNoVDZLNhQWvatBp6PwF6PTw_";

test("opens a link of version 1 with a folder and a lesson", async () => {
  expect(
    await unpackLink({ kind: "shared", version: "1", packed: WITH_FOLDER_AND_LESSON }),
  ).toMatchObject({
    value: {
      workspace: { files: [{ name: "lib/a.flow", text: "A" }] },
      view: { tab: "run", lesson: "amounts" },
    },
  });
});
