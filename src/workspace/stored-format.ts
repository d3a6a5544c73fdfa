import * as v from "valibot";
import { validateScenario } from "../chain/scenario/index.ts";
import { refusal, success, type Result } from "../text/result.ts";
import { baseNameOf, freeName, stemOf } from "./file-names.ts";
import { MAX_NAME_LENGTH, type Workspace, type WorkspaceFile } from "./workspace.ts";

export const FILE = v.object({ name: v.string(), text: v.string(), id: v.optional(v.string()) });

// Browsers and links hold workspaces in this form. Any change but a new optional key needs a new
// version, and a reader for this one.
const VERSION_1 = v.object({
  version: v.literal(1),
  name: v.optional(v.string()),
  files: v.tupleWithRest([FILE], FILE),
  openFile: v.string(),
  scenario: v.unknown(),
  /** Milliseconds since 1970. */
  savedAt: v.optional(v.number()),
});

export interface SavedWorkspace {
  readonly workspace: Workspace;
  readonly savedAt: number;
}

export function toData({
  name,
  files,
  openFile,
  steps,
}: Workspace): v.InferInput<typeof VERSION_1> {
  return { version: 1, name, files: [...files], openFile, scenario: { version: 1, steps } };
}

export function fromData(data: unknown): Result<SavedWorkspace> {
  const parsed = v.safeParse(VERSION_1, data);
  if (!parsed.success) return refusal("What it holds is not a workspace that this release knows.");
  const { openFile, savedAt = 0 } = parsed.output;
  const scenario = validateScenario("Its list of transactions", parsed.output.scenario);
  if (!scenario.ok) return scenario;
  const files = withAllowedNames(parsed.output.files);
  const name = (parsed.output.name?.trim() || stemOf(baseNameOf(files[0].name))).slice(
    0,
    MAX_NAME_LENGTH,
  );
  return success({ workspace: { name, files, openFile, steps: scenario.value.steps }, savedAt });
}

/** Another program may have written the data, with names that the page would not give. */
function withAllowedNames([first, ...rest]: Workspace["files"]): Workspace["files"] {
  const taken: string[] = [];
  const rename = (file: WorkspaceFile): WorkspaceFile => {
    const name = freeName(file.name, taken);
    taken.push(name);
    return { ...file, name };
  };
  return [rename(first), ...rest.map(rename)];
}

export function writeWorkspace({ workspace, savedAt }: SavedWorkspace): string {
  return JSON.stringify({ ...toData(workspace), savedAt });
}

/** Nothing if the text is damaged, or was written by a later release. */
export function readWorkspace(stored: string | undefined): SavedWorkspace | undefined {
  const json = v.safeParse(v.pipe(v.string(), v.parseJson()), stored);
  const read = json.success ? fromData(json.output) : undefined;
  return read?.ok ? read.value : undefined;
}
