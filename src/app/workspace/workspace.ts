import exampleText from "../../../examples/token/token.flow?raw";
import exampleScenario from "../../../examples/token/token.scenario.json?raw";
import type { SourceFile, Step } from "../../chain/index.ts";
import { parseScenario } from "../../chain/scenario/index.ts";

/** All that is the user's work. */
export interface Workspace {
  readonly files: readonly [SourceFile, ...SourceFile[]];
  readonly openFile: string;
  readonly steps: readonly Step[];
}

/** The first token, deployed. Its transactions are left for the visitor to send. */
export function exampleWorkspace(): Workspace {
  const scenario = parseScenario("token.scenario.json", exampleScenario);
  if (!scenario.ok) throw new Error(scenario.message);
  return {
    files: [{ name: "token.flow", text: exampleText.replaceAll("\r\n", "\n") }],
    openFile: "token.flow",
    steps: scenario.value.steps.filter((step) => "deploy" in step),
  };
}

export function openFileOf({ files, openFile }: Workspace): SourceFile {
  return files.find(({ name }) => name === openFile) ?? files[0];
}

export function namesOf({ files }: Workspace): string[] {
  return files.map(({ name }) => name);
}
