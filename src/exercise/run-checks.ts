import { checkFiles } from "../chain/build/check-workspace.ts";
import { sizeDiagnostics } from "../chain/build/file-size.ts";
import type { Build, FileDiagnostic } from "../chain/build/types.ts";
import { InterpreterEngine } from "../chain/interpreter/interpreter-engine.ts";
import type { Step } from "../chain/scenario/scenario.ts";
import { GAVE_UP, NO_PRECOMPILES } from "../chain/session/sentences.ts";
import { startSession } from "../chain/session/session.ts";
import type { Outcome, RunReport, Session } from "../chain/session/types.ts";
import type { Program } from "../psamathe/core/program.ts";
import { isSolidity, type SourceFile } from "../text/source-file.ts";

export type CheckRuns =
  | { readonly diagnostics: readonly FileDiagnostic[] }
  | {
      readonly programs: readonly Program[];
      /** One for each scenario. */
      readonly reports: readonly RunReport[];
    };

/** On the interpreter, unless it takes the EVM to tell: for Solidity, for limits of gas, and for long work. */
export async function runChecks(
  files: readonly SourceFile[],
  scenarios: readonly (readonly Step[])[],
  build: (files: readonly SourceFile[]) => Promise<Build>,
): Promise<CheckRuns> {
  const oversize = files.flatMap(sizeDiagnostics);
  if (oversize.length > 0) return { diagnostics: oversize };
  const checked = checkFiles(files.filter((file) => !isSolidity(file)));
  if (!checked.programs) return { diagnostics: checked.diagnostics };
  const programs = checked.programs.map(({ program }) => program);

  if (!files.some(isSolidity) && !scenarios.flat().some((step) => "gas" in step)) {
    const session = await startSession(new InterpreterEngine(checked.programs));
    const reports = await runEach(session, scenarios, needsEvm);
    const outcomes = reports.flatMap(({ script, steps }) => [script ?? [], steps].flat());
    if (!outcomes.some(needsEvm)) return { programs, reports };
  }
  const { diagnostics, workspace } = await build(files);
  if (!workspace) return { diagnostics };
  const { createSession } = await import("../chain/evm/evm-engine.ts");
  return { programs, reports: await runEach(await createSession(workspace), scenarios) };
}

function needsEvm({ message }: Outcome): boolean {
  return message === GAVE_UP || message === NO_PRECOMPILES;
}

async function runEach(
  session: Session,
  scenarios: readonly (readonly Step[])[],
  isLast?: (outcome: Outcome) => boolean,
): Promise<RunReport[]> {
  const reports: RunReport[] = [];
  for (const steps of scenarios) reports.push(await session.run(steps, isLast));
  return reports;
}
