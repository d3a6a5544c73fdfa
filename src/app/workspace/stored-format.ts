import * as v from "valibot";
import { validateScenario } from "../../chain/scenario/index.ts";
import type { Workspace } from "./workspace.ts";

const FILE = v.object({ name: v.string(), text: v.string() });

// Browsers hold workspaces in this form. A change needs a new version, and a reader for this one.
const VERSION_1 = v.object({
  version: v.literal(1),
  files: v.tupleWithRest([FILE], FILE),
  openFile: v.string(),
  scenario: v.unknown(),
});

export function writeWorkspace({ files, openFile, steps }: Workspace): string {
  return JSON.stringify({ version: 1, files, openFile, scenario: { version: 1, steps } });
}

/** Nothing if the text is damaged, or was written by a later release. */
export function readWorkspace(stored: string): Workspace | undefined {
  const parsed = v.safeParse(v.pipe(v.string(), v.parseJson(), VERSION_1), stored);
  if (!parsed.success) return undefined;
  const { files, openFile } = parsed.output;
  const scenario = validateScenario("The scenario", parsed.output.scenario);
  return scenario.ok ? { files, openFile, steps: scenario.value.steps } : undefined;
}
