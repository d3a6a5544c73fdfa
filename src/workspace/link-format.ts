// Version 1 of a link is `#share/1/DATA`: JSON, as UTF-8, compressed with zlib, in URL-safe Base64.
// zlib ends in a checksum, so a link that was cut off or changed cannot pass for whole.
import * as v from "valibot";
import { refusal, success, type Result } from "../text/result.ts";
import { fromData, toData } from "./stored-format.ts";
import { withoutIds, type Workspace } from "./workspace.ts";
import { readView, type LinkedView, type Route } from "./route.ts";

export const MAX_UNPACKED_BYTES = 2 * 1024 * 1024;
const VERSION = "1";
const CONTENT = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ workspace: v.unknown(), view: v.optional(v.unknown()) }),
);
const DAMAGED = "This link is damaged. It may have been cut off on its way: ask for it again.";

type SharedRoute = Route & { kind: "shared" };

export interface Shared {
  readonly workspace: Workspace;
  readonly view: LinkedView;
}

export async function packLink({ workspace, view }: Shared): Promise<Result<SharedRoute>> {
  const content = new Blob([JSON.stringify({ workspace: toData(withoutIds(workspace)), view })]);
  if (content.size > MAX_UNPACKED_BYTES)
    return refusal("This workspace is larger than a link's limit of 2 MB. Export it as a zip.");
  const packed = new Response(content.stream().pipeThrough(new CompressionStream("deflate")));
  const bytes = new Uint8Array(await packed.arrayBuffer());
  return success({ kind: "shared", version: VERSION, packed: toBase64Url(bytes) });
}

export async function unpackLink({ version, packed }: SharedRoute): Promise<Result<Shared>> {
  if (version !== VERSION) {
    const isNewer = /^\d+$/.test(version) && packed !== "";
    return refusal(
      isNewer ? "This link comes from a newer playground. Reload to update." : DAMAGED,
    );
  }
  const text = await inflate(packed).catch(() => refusal(DAMAGED));
  if (!text.ok) return text;
  const content = v.safeParse(CONTENT, text.value);
  if (!content.success) return refusal(DAMAGED);
  const read = fromData(content.output.workspace);
  if (!read.ok) return refusal(`This link cannot be opened. ${read.message}`);
  return success({
    workspace: withoutIds(read.value.workspace),
    view: readView(content.output.view),
  });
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
