import { checkFiles } from "../chain/build/check-workspace.ts";
import { sizeDiagnostics } from "../chain/build/file-size.ts";
import type { Build, FileDiagnostic } from "../chain/build/types.ts";
import { InterpreterEngine } from "../chain/interpreter/interpreter-engine.ts";
import type { Step } from "../chain/scenario/scenario.ts";
import { GAVE_UP, NO_PRECOMPILES, TOO_MANY_ROUNDS } from "../chain/session/sentences.ts";
import { startSession } from "../chain/session/session.ts";
import type { Outcome, RunReport, Session } from "../chain/session/types.ts";
import type { Program } from "../psamathe/core/program.ts";
import { isSolidity, type SourceFile } from "../text/source-file.ts";
import { grouped } from "../text/words.ts";

/** Counts, so that an endless answer is soon over, and with the same marks on every machine. */
const MOST_ROUNDS = 100_000;
const MOST_ENDLESS_STEPS = { interpreter: 3, evm: 1 };
const ENDLESS = `It seems endless: its loops take more than ${grouped(MOST_ROUNDS)} rounds.`;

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
    const session = await startSession(new InterpreterEngine(checked.programs, MOST_ROUNDS));
    const reports = await runEach(session, scenarios, MOST_ENDLESS_STEPS.interpreter, needsEvm);
    const outcomes = reports.flatMap(({ script, steps }) => [script ?? [], steps].flat());
    if (!outcomes.some(needsEvm)) return { programs, reports };
  }
  const { diagnostics, workspace } = await build(files);
  if (!workspace) return { diagnostics };
  const { createSession } = await import("../chain/evm/evm-engine.ts");
  return {
    programs,
    reports: await runEach(await createSession(workspace), scenarios, MOST_ENDLESS_STEPS.evm),
  };
}

function needsEvm({ message }: Outcome): boolean {
  return message === GAVE_UP || message === NO_PRECOMPILES;
}

/** A scenario ends early after a step that `isLast`, or after so many that were endless. */
async function runEach(
  session: Session,
  scenarios: readonly (readonly Step[])[],
  mostEndless: number,
  isLast?: (outcome: Outcome) => boolean,
): Promise<RunReport[]> {
  const reports: RunReport[] = [];
  for (const steps of scenarios) {
    let endless = 0;
    // A step with a limit of its own runs out of gas quickly.
    const isLimited = steps.some((step) => "gas" in step);
    const { script, steps: run } = await session.run(steps, (report) => {
      if (!report.asExpected && report.message?.startsWith("Ran out of gas")) endless++;
      return (endless >= mostEndless && !isLimited) || (isLast?.(report) ?? false);
    });
    reports.push({ script: script && reworded(script), steps: run.map(reworded) });
  }
  return reports;
}

function reworded<Report extends Outcome>(report: Report): Report {
  return report.message === TOO_MANY_ROUNDS ? { ...report, message: ENDLESS } : report;
}
