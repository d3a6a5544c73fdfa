import { utf8ToBytes } from "@noble/hashes/utils.js";

/** Control, format and line-breaking characters: they could end a comment or disguise the code. */
const UNPRINTABLE = /[\p{C}\p{Zl}\p{Zp}]/gu;

/** Makes any text safe to stand after `//` on one line. */
export function commentText(text: string): string {
  return text
    .replace(UNPRINTABLE, " ")
    .replaceAll("SPDX-License-Identifier", "SPDX License Identifier")
    .trimEnd();
}

/** As `commentText`, for `///`, where solc reads `@` as the start of a tag. */
export function docText(text: string): string {
  return commentText(text).replaceAll("@", "(at)");
}

const ESCAPES: Readonly<Record<string, string>> = {
  '"': '\\"',
  "\\": "\\\\",
  "\n": "\\n",
  "\t": "\\t",
};

export function stringLiteral(value: string): string {
  const bytes = (character: string): string =>
    [...utf8ToBytes(character)].map((byte) => `\\x${byte.toString(16).padStart(2, "0")}`).join("");
  const escaped = value
    .replace(/["\\\n\t]/g, (character) => ESCAPES[character] ?? character)
    .replace(UNPRINTABLE, bytes);
  return `${/^[ -~]*$/.test(escaped) ? "" : "unicode"}"${escaped}"`;
}
