import * as v from "valibot";
import { readJson } from "../../../workspace/read-json.ts";
import { FILE } from "../../../workspace/stored-format.ts";

// Browsers hold the bin's entries in this form. Any change but a new optional key needs a new
// version, and a reader for this one.
const COMMON = {
  version: v.literal(1),
  /** Milliseconds since 1970. */
  deletedAt: v.number(),
  workspaceId: v.string(),
};

const VERSION_1 = v.variant("kind", [
  v.object({
    ...COMMON,
    kind: v.literal("workspace"),
    /** As it was saved, whether or not this release can read that. */
    stored: v.string(),
    wasOpen: v.boolean(),
  }),
  v.object({
    ...COMMON,
    kind: v.literal("file"),
    workspaceName: v.string(),
    file: FILE,
    /** Its place among the tabs. */
    index: v.number(),
  }),
]);

export type Deleted = v.InferOutput<typeof VERSION_1>;

/** Nothing if the text is damaged, or was written by a later release. */
export function readDeleted(stored: string | undefined): Deleted | undefined {
  return readJson(VERSION_1, stored);
}
