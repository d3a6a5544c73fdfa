// What stands in a link: JSON, as UTF-8, compressed with zlib, in URL-safe Base64.
// zlib ends in a checksum, so a link that was cut off or changed cannot pass for whole.
import type * as v from "valibot";
import { refusal, success, type Result } from "../text/result.ts";
import { readJson } from "./read-json.ts";

export const MAX_UNPACKED_BYTES = 2 * 1024 * 1024;
const DAMAGED = "This link is damaged. It may have been cut off on its way: ask for it again.";

export interface Packed {
  readonly version: string;
  readonly packed: string;
}

/** Nothing if the data is larger than a link's limit. */
export async function packData(data: unknown): Promise<string | undefined> {
  const content = new Blob([JSON.stringify(data)]);
  if (content.size > MAX_UNPACKED_BYTES) return undefined;
  const packed = new Response(content.stream().pipeThrough(new CompressionStream("deflate")));
  return toBase64Url(new Uint8Array(await packed.arrayBuffer()));
}

/** `schema` is the form of the data in `knownVersion`. */
export async function unpackData<Data>(
  { version, packed }: Packed,
  knownVersion: string,
  schema: v.GenericSchema<unknown, Data>,
): Promise<Result<Data>> {
  if (version !== knownVersion) {
    const isNewer = /^\d+$/.test(version) && packed !== "";
    return refusal(
      isNewer ? "This link comes from a newer playground. Reload to update." : DAMAGED,
    );
  }
  const text = await inflate(packed).catch(() => refusal(DAMAGED));
  if (!text.ok) return text;
  const content = readJson(schema, text.value);
  return content === undefined ? refusal(DAMAGED) : success(content);
}

/** Fed in small pieces, so that it stops soon after the limit however far the rest would unpack. */
async function inflate(packed: string): Promise<Result<string>> {
  const reader = inPieces(fromBase64Url(packed))
    .pipeThrough(new DecompressionStream("deflate"))
    .getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let length = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    length += next.value.length;
    if (length > MAX_UNPACKED_BYTES) {
      await reader.cancel();
      return refusal("This link unpacks to more than the limit of 2 MB, so it was not opened.");
    }
    chunks.push(next.value);
  }
  return success(await new Blob(chunks).text());
}

function inPieces(bytes: Uint8Array<ArrayBuffer>): ReadableStream<BufferSource> {
  const PIECE = 4096;
  let at = 0;
  return new ReadableStream({
    pull(controller) {
      if (at >= bytes.length) controller.close();
      else controller.enqueue(bytes.subarray(at, (at += PIECE)));
    },
  });
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}
