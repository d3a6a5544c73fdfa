import { expect, test } from "vitest";
import { decodeFile, MAX_FILE_BYTES } from "./decode.ts";

const TEXT = 'name := "café – 5 €"\npass\n';
const utf16 = (text: string) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["two marks", Buffer.from(`\ufeff\ufeff${TEXT}`)],
  ["CRLF", Buffer.from(TEXT.replaceAll("\n", "\r\n"))],
  ["CR", Buffer.from(TEXT.replaceAll("\n", "\r"))],
  ["a final Ctrl-Z", Buffer.from(`${TEXT}\x1a`)],
  ["UTF-16LE", utf16(`\ufeff${TEXT}`)],
  ["UTF-16BE", utf16(`\ufeff${TEXT}`).swap16()],
  ["UTF-16LE without a mark", utf16(TEXT)],
  ["UTF-16BE without a mark", utf16(TEXT).swap16()],
  ["Windows-1252", Buffer.from('name := "caf\xe9 \x96 5 \x80"\npass\n', "latin1")],
])("reads %s", (_, bytes) => {
  expect(decodeFile("a.flow", bytes)).toEqual({ ok: true, value: TEXT });
});

test.each(["«\u00a0Été\u00a0»", "\u00a0\u00a0\u00a0\u00a0þýðing", "Grüße ······"])(
  "reads %j in Windows-1252",
  (text) => {
    expect(decodeFile("a.flow", Buffer.from(text, "latin1"))).toEqual({ ok: true, value: text });
  },
);

test("reads an empty file", () => {
  expect(decodeFile("a.flow", new Uint8Array())).toEqual({ ok: true, value: "" });
});

test.each([
  ["is a binary file", Buffer.from("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0", "latin1")],
  ["is a binary file", Buffer.from([1, 2, 3, 4, 5, 200])],
  ["is larger than the limit of 1 MB", Buffer.alloc(MAX_FILE_BYTES + 1, " ")],
  ["is not valid UTF-16LE", utf16("\ufeffab").subarray(0, 5)],
  ["mixes UTF-8 with another encoding at line 2", Buffer.from("caf\xc3\xa9\nth\xe9", "latin1")],
  [
    "is neither UTF-8 nor Windows-1252 at line 2",
    Buffer.from("\n// \xf2\xee\xea\xe5\xed", "latin1"),
  ],
  ["is neither UTF-8 nor Windows-1252 at line 1", Buffer.from("// \x8d\xd0\x91\xab", "latin1")],
  ["is saved as UTF-32", Buffer.from([0xff, 0xfe, 0, 0, 97, 0, 0, 0])],
])("refuses a file that %s", (cause, bytes) => {
  expect(decodeFile("a.flow", bytes)).toEqual({
    ok: false,
    message: expect.stringContaining(`a.flow ${cause}`),
  });
});
