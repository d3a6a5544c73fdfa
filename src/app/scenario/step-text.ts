import type { Step, StepReport } from "../../chain/index.ts";

export type StepStatus = "waiting" | "succeeded" | "failed" | "misfit";

export function statusOf(report: StepReport | undefined): StepStatus {
  if (!report) return "waiting";
  if (report.misfit) return "misfit";
  return report.ok ? "succeeded" : "failed";
}

/** For a step that has not run yet. Its report will spell out the arguments. */
export function provisionalTitle(step: Step): string {
  if ("deploy" in step) return `deploy ${step.deploy}(…)`;
  if ("call" in step) return `${step.call.replace(/\(.*/, "")}(…)`;
  return "wait" in step ? "wait" : `balance of ${step.balance}`;
}

/** What a screen reader says. */
export function describeOutcome({ title, ok, message = "", returnsText }: StepReport): string {
  if (!ok) return `${title} failed. ${message}`;
  return returnsText === undefined ? `${title} succeeded.` : `${title} returned ${returnsText}.`;
}
