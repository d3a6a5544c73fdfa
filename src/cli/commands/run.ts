import { buildWorkspace, createSession, type SourceFile } from "../../chain/index.ts";
import { openInInterpreter, type OpenedSession } from "../../chain/interpreter/open.ts";
import { jsonReport } from "../../chain/json-report.ts";
import { isPsamathe } from "../../text/source-file.ts";
import { painter } from "../../text/terminal-colours.ts";
import type { EngineName } from "../arguments.ts";
import { nodeSolc } from "../../api/load-solc.ts";
import { type CommandOutput, EXIT } from "../output.ts";
import { printDiagnostics } from "../print-diagnostics.ts";
import { printRun } from "../print-run.ts";
import { readProgramAndSteps } from "../read-scenario.ts";

const NOTHING_TO_RUN =
  "It compiles, but there is no script and no step to run. " +
  "Write steps in NAME.scenario.json beside the file, or name a scenario with --scenario.";

export async function run(
  names: readonly string[],
  scenario: string | undefined,
  engine: EngineName,
): Promise<CommandOutput> {
  const { files, steps } = await readProgramAndSteps(names, scenario);
  const { diagnostics, session } = await (engine === "evm"
    ? openOnEvm(files)
    : openInInterpreter(files.filter(isPsamathe)));
  const results = await session?.run(steps);
  const report = jsonReport(files, diagnostics, results);
  return {
    status: report.ok ? EXIT.fine : EXIT.errors,
    json: report,
    text(colour) {
      const problems = printDiagnostics(diagnostics, files, colour);
      const story = results && (printRun(results, painter(colour)) || NOTHING_TO_RUN);
      return { stdout: [problems, story].filter(Boolean).join("\n\n") };
    },
  };
}

async function openOnEvm(files: readonly SourceFile[]): Promise<OpenedSession> {
  const { diagnostics, workspace } = buildWorkspace(files, nodeSolc);
  return { diagnostics, session: workspace && (await createSession(workspace)) };
}
