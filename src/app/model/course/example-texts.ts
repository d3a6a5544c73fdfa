// Every example's files. The page imports this on demand, to keep its first download small.
import type { Workspace } from "../../../workspace/workspace.ts";
import { workspaceFrom } from "./example-workspace.ts";
import { EXAMPLES, type Example } from "./examples.ts";

const TEXTS = import.meta.glob<string>("../../../../examples/*/*", {
  query: "?raw",
  import: "default",
  eager: true,
});

export function exampleWorkspace(example: Example): Workspace {
  return workspaceFrom(TEXTS, example);
}

/** The example that the workspace still is, if any. */
export function unchangedExample(workspace: Workspace): Example | undefined {
  const contentOf = ({ files, steps }: Workspace): string => JSON.stringify([files, steps]);
  const content = contentOf(workspace);
  return EXAMPLES.find((example) => contentOf(exampleWorkspace(example)) === content);
}
