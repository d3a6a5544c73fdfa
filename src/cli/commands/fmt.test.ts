import {
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { execute } from "../execute.ts";

const MESSY = 'var  a:="thé"\n\n\na-->consume\n';
const TIDY = 'var a := "thé"\n\na --> consume\n';

const folder = mkdtempSync(join(tmpdir(), "psamathe-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, content: string | Uint8Array, mode?: number) {
  writeFileSync(join(folder, name), content, { mode });
  return join(folder, name);
}

async function fmt(...args: string[]) {
  const output = await execute(["fmt", ...args]);
  return { status: output.status, json: output.json, ...output.text(false) };
}

const textOf = (path: string) => readFileSync(path, "utf8");

test("--check reports, and without it the file is rewritten", async () => {
  const [messy, tidy] = [file("messy.flow", MESSY), file("tidy.flow", TIDY)];
  expect(await fmt("--check", messy, tidy)).toMatchObject({
    status: 1,
    stdout: `${messy} is not formatted.`,
    json: { ok: false, changed: [messy], diagnostics: [] },
  });
  expect(textOf(messy)).toBe(MESSY);
  expect(await fmt(messy, tidy, messy)).toMatchObject({ status: 0, stdout: `Formatted ${messy}` });
  expect(textOf(messy)).toBe(TIDY);
  expect(await fmt(messy, "--check")).toMatchObject({ status: 0, stdout: "Already formatted." });
  expect(readdirSync(folder).filter((name) => name.endsWith(".tmp"))).toEqual([]);
});

test.each<[string, (text: string) => string]>([
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["CR", (text) => text.replaceAll("\n", "\r")],
  ["mixed line endings", (text) => text.replace("\n", "\r\n")],
  ["a byte-order mark", (text) => `\ufeff${text}`],
  ["a final Ctrl-Z", (text) => `${text}\x1a`],
])("keeps %s", async (_, save) => {
  const path = file("saved.flow", save(MESSY));
  expect((await fmt(path)).status).toBe(0);
  expect(textOf(path)).toBe(save(TIDY));
});

test.each<[string, (text: string) => Buffer]>([
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16 without a mark", (text) => Buffer.from(text.replace("é", "e"), "utf16le")],
  ["Windows-1252", (text) => Buffer.from(text, "latin1")],
])("leaves a file in %s alone", async (_, save) => {
  const path = file("encoded.flow", save(MESSY));
  expect(await fmt(path)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("not saved as UTF-8"),
  });
  expect(readFileSync(path)).toEqual(save(MESSY));
  expect((await fmt(file("encoded.flow", save(TIDY)))).status).toBe(0);
});

test("formats around a syntax error, and reports it", async () => {
  const path = file("broken.flow", "a  ->  b\nb-->a\n");
  expect(await fmt(path)).toMatchObject({
    status: 1,
    json: { changed: [path], diagnostics: [{ file: path, line: 1, code: "syntax" }] },
  });
  expect(textOf(path)).toBe("a  ->  b\nb --> a\n");
});

test("a wrong file among the names changes none", async () => {
  const path = file("first.flow", MESSY);
  for (const wrong of [join(folder, "missing.flow"), file("Other.sol", "contract  A {}")]) {
    expect(await fmt(path, wrong)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(wrong),
    });
  }
  expect(textOf(path)).toBe(MESSY);
});

test("a file that cannot be read stops only itself", async () => {
  const [binary, path] = [file("elf.flow", "\0"), file("after.flow", MESSY)];
  expect(await fmt("--check", join(folder, "missing.flow"), path)).toMatchObject({
    status: 2,
    stdout: expect.stringContaining("after.flow is not formatted."),
  });
  expect(await fmt(binary, path)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("elf.flow is a binary file"),
  });
  expect(textOf(path)).toBe(TIDY);
});

test("keeps a link a link, and a file's permissions", async () => {
  const [target, link] = [file("target.flow", MESSY, 0o600), join(folder, "link.flow")];
  const { mode } = statSync(target);
  symlinkSync(target, link);
  await fmt(link);
  expect([textOf(target), statSync(target).mode]).toEqual([TIDY, mode]);
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
});
