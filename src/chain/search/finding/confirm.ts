// Runs a fault's steps as any scenario runs, on the EVM, and words what it shows.
import { listedSome } from "../../../text/words.ts";
import type { CompiledWorkspace } from "../../build/types.ts";
import { createSession } from "../../evm/evm-engine.ts";
import type { Step } from "../../scenario/scenario.ts";
import type { StepReport } from "../../session/types.ts";
import type { Fault } from "../play/position.ts";
import type { Finding } from "../types.ts";

export interface Rehearsal {
  readonly workspace: CompiledWorkspace;
  readonly steps: readonly Step[];
}

/** Undefined if the EVM does not agree, as when a step needs more gas than a transaction can have. */
export async function confirm(
  fault: Fault,
  own: Rehearsal,
  other: Rehearsal | undefined,
): Promise<Finding | undefined> {
  const reports = await reportsOf(own);
  const wanted = other && fault.kind === "difference" ? await reportsOf(other) : undefined;
  const [last, model] = [reports.at(-1), wanted?.at(-1)];
  const setsUp = (all: readonly StepReport[] = []): boolean =>
    all.slice(0, -1).every(({ ok }) => ok);
  if (!last || last.misfit || model?.misfit || !setsUp(reports) || !setsUp(wanted))
    return undefined;

  // Some invariants may be broken all along, and only what is wrong is to stand out.
  const culprit = "name" in fault ? fault.name.replace(/^[^.]+/, "") : undefined;
  const steps = own.steps.map((step, index): Step => {
    const isLast = index === reports.length - 1;
    const broken = (reports[index]?.broken ?? []).filter((name) =>
      wanted
        ? wanted[index]?.broken?.includes(name)
        : !(isLast && culprit !== undefined && name.endsWith(culprit)),
    );
    if (broken.length === 0 || "wait" in step || "attach" in step || step.expect?.fails)
      return step;
    return {
      ...step,
      expect: { ...step.expect, broken: [...new Set([...broken, ...(step.expect?.broken ?? [])])] },
    };
  });
  const message = messageFor(fault, last, reports.at(-2), model);
  const kind = fault.kind === "difference" ? fault.kind : "invariant";
  return message === undefined ? undefined : { kind, message, scenario: { version: 1, steps } };
}

async function reportsOf({ workspace, steps }: Rehearsal): Promise<readonly StepReport[]> {
  const session = await createSession({ ...workspace, scripts: [] }, { recordsCalls: false });
  return (await session.run(steps)).steps;
}

function messageFor(
  fault: Fault,
  last: StepReport,
  previous: StepReport | undefined,
  model: StepReport | undefined,
): string | undefined {
  if (fault.kind === "assertion")
    return last.ok ? undefined : `An assertion fails in ${subjectOf(last)}.`;
  const ownName = ({ name }: { readonly name: string }): string => name.replace(/^[^.]+/, "");
  const brokenIn = (report: StepReport | undefined): string | undefined =>
    "name" in fault
      ? report?.brokenDetails?.find((each) => ownName(each) === ownName(fault))?.message
      : undefined;
  if (fault.kind === "invariant") {
    if (!fault.view) return brokenIn(last);
    if (last.asExpected) return undefined;
    return `The invariant ${fault.name} is broken${last.ok ? "." : `, since it fails. ${last.message}`}`;
  }
  if (!model) return undefined;
  const subject = subjectOf(last);
  if (fault.in === "outcome") {
    if (last.ok === model.ok) return undefined;
    return last.ok
      ? `${subject} succeeds, but should fail.`
      : `${subject} fails, but should succeed. ${last.message}`;
  }
  if (!last.ok || !model.ok) return undefined;
  if (fault.in === "invariant") {
    if ((brokenIn(last) === undefined) === (brokenIn(model) === undefined)) return undefined;
    return `After ${subject}, the invariant ${fault.name} ${fault.shouldBreak ? "holds, but should be broken" : "is broken, but should hold"}.`;
  }
  if (last.asExpected) return undefined;
  if (fault.in === "events")
    return `${subject} emits ${eventsOf(last)}, but should emit ${eventsOf(model)}.`;
  if (last.returnsText === model.returnsText) return undefined;
  if (fault.in === "result")
    return `${subject} returns ${last.returnsText ?? "nothing"}, but should return ${model.returnsText}.`;
  return `After ${subjectOf(previous ?? last)}, ${fault.holder.name} has ${last.returnsText}, but should have ${model.returnsText}.`;
}

function subjectOf({ title, from, value }: StepReport): string {
  return `\`${title}\`${from ? ` from ${from}` : ""}${value ? ` with ${value}` : ""}`;
}

function eventsOf({ events }: StepReport): string {
  return events.length > 0
    ? listedSome(
        events.map((event) => `\`${event}\``),
        4,
      )
    : "nothing";
}
