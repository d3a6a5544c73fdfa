import * as v from "valibot";
import { mergeWorkspaces } from "../../model/workspace/merge.ts";
import { readWorkspace, writeWorkspace } from "../../../workspace/stored-format.ts";

export const CHANGE = v.object({
  /** Names this change, so that it is made once however often it is tried. */
  key: v.string(),
  id: v.string(),
  /** The text that it was made from. */
  base: v.optional(v.string()),
  /** Absent to delete it. */
  text: v.optional(v.string()),
});

/** One tab's change to one stored text. */
export type Change = Readonly<v.InferOutput<typeof CHANGE>>;

export interface Resolution {
  /** What the change's id holds afterwards. */
  readonly text: string | undefined;
  /** The change could not be merged, so its key holds this, beside the other tab's version. */
  readonly copy?: string;
}

/** What comes of a change when storage holds `stored`, which another tab may have written since. */
export function resolve(
  { base, text }: Change,
  stored: string | undefined,
  freeName: (wanted: string) => string,
): Resolution {
  if (stored === undefined || stored === base || (stored === text && base === undefined))
    return { text };
  // What another tab has changed since is not deleted unseen.
  if (text === undefined) return { text: stored };

  const [was, ours, theirs] = [base, text, stored].map(readWorkspace);
  if (!ours) return { text: stored, copy: text };
  const merged = was && theirs && mergeWorkspaces(was.workspace, ours.workspace, theirs.workspace);
  if (merged) return { text: writeWorkspace({ ...ours, workspace: merged }) };
  const workspace = { ...ours.workspace, name: freeName(ours.workspace.name) };
  return { text: stored, copy: writeWorkspace({ ...ours, workspace }) };
}
