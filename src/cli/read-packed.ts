// Links and zips, where a command takes files.
import { existsSync } from "node:fs";
import { LINK_START, openLink } from "../exercise/open-link.ts";
import type { Step } from "../chain/index.ts";
import { refusal, type Result, success } from "../text/result.ts";
import { extensionOf, type SourceFile } from "../text/source-file.ts";
import { ARCHIVE_TOO_LARGE, MAX_ARCHIVE_BYTES } from "../workspace/archive.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { EXIT, Refusal, wrongUsage } from "./output.ts";
import { readSources, readStart, type OnUnreadable } from "./read-files.ts";

export function isLink(argument: string): boolean {
  return LINK_START.test(argument) && !existsSync(argument);
}

/** The files that the arguments name. A link or a zip has steps too. */
export async function readInput(
  names: readonly string[],
  onUnreadable?: OnUnreadable,
): Promise<{ files: readonly SourceFile[]; steps?: readonly Step[] }> {
  const packed = names.find((name) => isLink(name) || extensionOf(name) === ".zip");
  if (packed === undefined) return { files: readSources(names, onUnreadable) };
  if (names.length > 1) throw wrongUsage("A link or a zip is a whole workspace, so give it alone.");
  const workspace = isLink(packed) ? await openLink(packed) : await openZip(packed);
  if (workspace.ok) return workspace.value;
  const file = isLink(packed) ? "link" : packed;
  const message = isLink(packed)
    ? workspace.message
    : `${file} cannot be opened. ${workspace.message}`;
  throw new Refusal(message, EXIT.errors, { file, code: "unreadable-file" });
}

async function openZip(file: string): Promise<Result<Workspace>> {
  const bytes = readStart(file, MAX_ARCHIVE_BYTES + 1);
  if (bytes.length > MAX_ARCHIVE_BYTES) return refusal(ARCHIVE_TOO_LARGE);
  const read = await (await import("../workspace/read-zip.ts")).readZip(file, bytes);
  return read.ok ? success(read.value.workspace) : read;
}
