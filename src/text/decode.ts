import { attempt } from "./attempt.ts";
import { Lines } from "./lines.ts";
import { refusal, type Result, success } from "./result.ts";
import { decodeWindows1252, whyNotWindows1252 } from "./windows-1252.ts";

export const MAX_FILE_BYTES = 1024 * 1024;

export function tooLarge(name: string): string {
  return `${name} is larger than the limit of 1 MB.`;
}

/** The text of a file as editors save it, with `\n` line breaks and no byte-order mark. */
export function decodeFile(name: string, bytes: Uint8Array): Result<string> {
  if (bytes.length > MAX_FILE_BYTES) return refusal(tooLarge(name));
  return decodeText(name, bytes);
}

/** The same, for a kind of file that has a limit of its own. */
export function decodeText(name: string, bytes: Uint8Array): Result<string> {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
    return refusal(`${name} is saved as UTF-32; save it as UTF-8.`);
  }
  const encoding = evidentEncoding(bytes);
  const unicode = attempt(() =>
    new TextDecoder(encoding ?? "utf-8", { fatal: true }).decode(bytes),
  );
  if (unicode === undefined && encoding) {
    return refusal(`${name} is not valid ${encoding.toUpperCase()} text; it may be damaged.`);
  }
  const text = unicode ?? decodeWindows1252(bytes);
  if (looksBinary(text)) return refusal(`${name} is a binary file, not text.`);
  const problem = unicode === undefined ? whyNotWindows1252(bytes) : undefined;
  if (problem) {
    const { line } = new Lines(text).positionAt(problem.offset);
    return refusal(`${name} ${problem.cause} at line ${line}; save it as UTF-8.`);
  }
  return success(plainText(text));
}

/** With `\n` line breaks, and without the marks that a file may have at its ends. */
export function plainText(text: string): string {
  // Joining files leaves a second mark, and DOS tools end a file with Ctrl-Z.
  const body = text.replace(/^\ufeff+/, "").replace(/\r\n?/g, "\n");
  return body.endsWith("\x1a") ? body.slice(0, -1) : body;
}

function startsWith(bytes: Uint8Array, ...prefix: number[]): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}

function evidentEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return "utf-8";
  if (startsWith(bytes, 0xff, 0xfe)) return "utf-16le";
  if (startsWith(bytes, 0xfe, 0xff)) return "utf-16be";
  if (bytes.length % 2 === 1) return undefined;
  // Programs are mostly ASCII, so in UTF-16 one byte of most pairs is zero.
  let even = 0;
  let odd = 0;
  for (let index = 0; index < bytes.length; index += 2) {
    if (bytes[index] === 0) even++;
    if (bytes[index + 1] === 0) odd++;
  }
  if (Math.abs(even - odd) <= bytes.length / 8) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** A stray control character is left to the parser, which can point at it. */
function looksBinary(text: string): boolean {
  const controls = text.match(/(?![\t\n\v\f\r])\p{Cc}/gu)?.length ?? 0;
  return text.includes("\0") || controls > Math.max(2, text.length / 20);
}
