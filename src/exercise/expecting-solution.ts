import type { Step } from "../chain/scenario/scenario.ts";
import type { SearchTools } from "../chain/search/types.ts";
import type { StepReport } from "../chain/session/types.ts";
import { withHelpers, type Exercise } from "./exercise.ts";
import { runChecks } from "./run-checks.ts";

export type Checks = Pick<Exercise, "check" | "hiddenCheck">;

/**
 * The checks, with the solution's result or failure as the expectation of each step that has none.
 * Nothing if that changes no step.
 */
export async function expectingSolution(
  exercise: Exercise,
  build: SearchTools["build"],
): Promise<Checks | undefined> {
  const { solution, check, hiddenCheck } = exercise;
  if (solution === undefined) return undefined;
  const runs = await runChecks(withHelpers(exercise, solution), [check, hiddenCheck], build);
  if ("diagnostics" in runs) return undefined;
  const fill = (steps: readonly Step[], which: number): Step[] =>
    steps.map((step, index) => expecting(step, runs.reports[which]?.steps[index]));
  const filled = { check: fill(check, 0), hiddenCheck: fill(hiddenCheck, 1) };
  return JSON.stringify(filled) === JSON.stringify({ check, hiddenCheck }) ? undefined : filled;
}

function expecting(step: Step, report: StepReport | undefined): Step {
  if (!report || report.misfit || "wait" in step || "attach" in step || step.expect) return step;
  // Not the message, which a right answer may word otherwise.
  if (!report.ok) return { ...step, expect: { fails: true } };
  if ("send" in step) return step;
  const returns = "balance" in step ? report.returnsText : report.returns;
  return returns === undefined ? step : { ...step, expect: { returns } };
}
