// A workspace as a zip: its files and scenario as the command line takes them, and a manifest.
import { strToU8, zipSync } from "fflate";
import * as v from "valibot";
import type { SourceFile } from "../chain/index.ts";
import { MAX_FILE_BYTES } from "../text/decode.ts";
import { stemOf } from "./file-names.ts";
import type { Workspace } from "./workspace.ts";

export const MANIFEST = "workspace.json";

export const MAX_ARCHIVE_BYTES = 8 * MAX_FILE_BYTES;
export const ARCHIVE_TOO_LARGE = "It is larger than the limit of 8 MB.";

// People keep zips in this form. A change needs a new version, and a reader for this one.
export const MANIFEST_VERSION_1 = v.object({
  version: v.literal(1),
  name: v.string(),
  /** In the order of the tabs. */
  files: v.array(v.string()),
  openFile: v.string(),
});

/** Named after the first file, as the command line expects it. */
export function scenarioFileOf({ files, steps }: Workspace): SourceFile {
  const text = `${JSON.stringify({ version: 1, steps }, null, 2)}\n`;
  return { name: `${stemOf(files[0].name)}.scenario.json`, text };
}

export function writeArchive(workspace: Workspace): Uint8Array<ArrayBuffer> {
  const { name, files, openFile } = workspace;
  const manifest = { version: 1, name, files: files.map((file) => file.name), openFile };
  const entries = [
    ...files,
    scenarioFileOf(workspace),
    { name: MANIFEST, text: JSON.stringify(manifest, null, 2) },
  ];
  return zipSync(Object.fromEntries(entries.map((each) => [each.name, strToU8(each.text)])));
}
