import type { Expectation, Outcome, Step, StepReport } from "../../../chain/index.ts";
import { attachTitle, sendTitle } from "../../../chain/scenario/index.ts";
import { printDuration } from "../../../chain/values/index.ts";
import { listedSome } from "../../../text/words.ts";
import { shortCall } from "../../../chain/values/shorten.ts";

export type StepStatus = "waiting" | "succeeded" | "broken" | "failed" | "misfit";

export function statusOf(
  report: (Outcome & Pick<StepReport, "misfit" | "broken">) | undefined,
): StepStatus {
  if (!report) return "waiting";
  if (report.misfit) return "misfit";
  if (report.broken) return "broken";
  return report.ok ? "succeeded" : "failed";
}

/** Once a step has run, its report spells out the arguments. */
export function titleOf(step: Step, report: StepReport | undefined): string {
  if ("wait" in step) return `wait ${printDuration(step.wait)}`;
  if (report) return shortCall(report.title);
  if ("send" in step) return shortCall(sendTitle(step));
  if ("attach" in step) return attachTitle(step);
  if ("deploy" in step) return `deploy ${step.deploy}(…)`;
  return "call" in step ? `${step.call.replace(/\(.*/, "")}(…)` : `balance of ${step.balance}`;
}

export function expectationOf(step: Step): Expectation | undefined {
  return "expect" in step ? step.expect : undefined;
}

/** Completes "It is expected to …". */
export function describeExpectation(expectation: Expectation): string {
  const { returns, fails = false, events = [], broken = [] } = expectation;
  if (fails !== false) return fails === true ? "fail" : `fail with “${fails.replace(/\.$/, "")}”`;
  const result =
    typeof returns === "string" && /^\S(.*\S)?$/.test(returns) ? returns : JSON.stringify(returns);
  const parts = [
    ...(returns === undefined ? [] : [`return ${result}`]),
    ...(events.length > 0 ? [`emit ${listedSome(events.map(shortCall), 2)}`] : []),
    ...(broken.length > 0 ? [`break ${listedSome(broken, 2)}`] : []),
  ];
  return parts.join(", and ") || "succeed";
}

/** What a screen reader says. */
export function describeOutcome(step: Step, report: StepReport): string {
  const { ok, misfit, message = "", cause, returnsText, kept, mismatch } = report;
  const keeping = kept === undefined ? "" : `, kept as $${kept}`;
  const result = returnsText === undefined ? "succeeded." : `returned ${returnsText}${keeping}.`;
  const failure = `${misfit ? "no longer fits the program" : "failed"}. ${message}${cause ? ` ${cause}` : ""}`;
  const verdict = expectationOf(step) && !misfit ? ` ${mismatch ?? "That was expected."}` : "";
  const broken = (report.brokenDetails ?? []).map((each) => ` ${each.message}`).join("");
  return `${titleOf(step, report)} ${ok ? result : failure}${broken}${verdict}`;
}
