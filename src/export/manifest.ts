// The record of an export, by which the next one knows the files that nobody has edited.
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import * as v from "valibot";
import { readJson } from "../workspace/read-json.ts";

export const MANIFEST = ".psamathe-export.json";

/** Only what an export can write, so that no record leads to another file. */
const OWN_PATH =
  /^(?:foundry\.toml|README\.md|\.gitignore|(?:src|lib|test|script|psamathe)(?:\/[^./\\\0][^/\\\0]*)+)$/;

const VERSION_1 = v.object({
  version: v.literal(1),
  files: v.record(v.pipe(v.string(), v.regex(OWN_PATH)), v.string()),
});

export function digestOf(bytes: Uint8Array): string {
  return bytesToHex(sha256(bytes));
}

export function digestsOf(files: ReadonlyMap<string, string>): Map<string, string> {
  return new Map([...files].map(([path, text]) => [path, digestOf(utf8ToBytes(text))]));
}

export function writeManifest(digests: ReadonlyMap<string, string>): string {
  return `${JSON.stringify({ version: 1, files: Object.fromEntries(digests) }, null, 2)}\n`;
}

/** Digests by path. Nothing if the text is no such record. */
export function readManifest(text: string): Map<string, string> | undefined {
  const read = readJson(VERSION_1, text);
  return read && new Map(Object.entries(read.files));
}
