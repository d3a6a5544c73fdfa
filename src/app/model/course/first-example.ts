// The one example that comes with the page, since a first visit opens on it.
import type { Workspace } from "../../../workspace/workspace.ts";
import { workspaceFrom } from "./example-workspace.ts";
import { FIRST_EXAMPLE } from "./examples.ts";

const TEXTS = import.meta.glob<string>("../../../../examples/token/*", {
  query: "?raw",
  import: "default",
  eager: true,
});

export function firstWorkspace(): Workspace {
  return workspaceFrom(TEXTS, FIRST_EXAMPLE);
}
