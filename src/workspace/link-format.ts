// Version 1 of a link is `#share/1/DATA`, with a workspace and a view packed into it.
import * as v from "valibot";
import { refusal, success, type Result } from "../text/result.ts";
import { packData, unpackData } from "./packed-data.ts";
import { readView, type LinkedView, type Route } from "./route.ts";
import { fromData, toData } from "./stored-format.ts";
import { withoutIds, type Workspace } from "./workspace.ts";

const VERSION = "1";
const CONTENT = v.object({ workspace: v.unknown(), view: v.optional(v.unknown()) });

type SharedRoute = Route & { kind: "shared" };

export interface Shared {
  readonly workspace: Workspace;
  readonly view: LinkedView;
}

export async function packLink({ workspace, view }: Shared): Promise<Result<SharedRoute>> {
  const packed = await packData({ workspace: toData(withoutIds(workspace)), view });
  return packed === undefined
    ? refusal("This workspace is larger than a link's limit of 2 MB. Export it as a zip.")
    : success({ kind: "shared", version: VERSION, packed });
}

export async function unpackLink(route: SharedRoute): Promise<Result<Shared>> {
  const content = await unpackData(route, VERSION, CONTENT);
  if (!content.ok) return content;
  const read = fromData(content.value.workspace);
  if (!read.ok) return refusal(`This link cannot be opened. ${read.message}`);
  return success({
    workspace: withoutIds(read.value.workspace),
    view: readView(content.value.view),
  });
}
