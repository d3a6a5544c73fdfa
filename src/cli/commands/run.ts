import { run as runFiles } from "../../api/run.ts";
import type { Engine } from "../../api/types.ts";
import { hasErrors } from "../../text/diagnostic.ts";
import { painter } from "../../text/terminal-colours.ts";
import { statusOf, type CommandOutput } from "../output.ts";
import { printDiagnostics } from "../print-diagnostics.ts";
import { printRun } from "../print-run.ts";
import { readProgramAndSteps } from "../read-scenario.ts";

const NOTHING_TO_RUN =
  "It compiles, but there is no script and no step to run. " +
  "Write steps in NAME.scenario.json beside the file, or name a scenario with --scenario.";

export async function run(
  names: readonly string[],
  scenario: string | undefined,
  engine: Engine | undefined,
): Promise<CommandOutput> {
  const { files, steps } = await readProgramAndSteps(names, scenario);
  const report = await runFiles(files, steps, engine);
  return {
    status: statusOf(report),
    json: report,
    text(colour) {
      const problems = printDiagnostics(report.diagnostics, files, colour);
      const story =
        !hasErrors(report.diagnostics) && (printRun(report, painter(colour)) || NOTHING_TO_RUN);
      return { stdout: [problems, story].filter(Boolean).join("\n\n") };
    },
  };
}
