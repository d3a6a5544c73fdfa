import { listedSome } from "../../../text/words.ts";
import type { StepReport } from "../../session/types.ts";
import type { Difference, Fault } from "../play/position.ts";

/** The last steps of a fault's scenario, as the EVM has run them. */
interface Evidence {
  readonly last: StepReport;
  readonly previous: StepReport | undefined;
  /** The last step on the other chain, for a difference. */
  readonly model: StepReport | undefined;
  readonly modelName: string | undefined;
}

/** `.solvent`, for `vault.solvent`. A scenario may have another name for the deployment. */
export function ownName(invariant: string): string {
  return invariant.slice(invariant.indexOf("."));
}

/** Undefined if the reports do not show the fault. */
export function describeFault(fault: Fault, evidence: Evidence): string | undefined {
  const { last, model } = evidence;
  if (fault.kind === "difference") return model && describeDifference(fault, evidence, model);
  if (fault.kind === "assertion")
    return last.ok ? undefined : `An assertion fails in ${subjectOf(last)}.`;
  if (!fault.view) return breachOf(fault.name, last);
  if (last.asExpected) return undefined;
  return `The invariant ${fault.name} is broken${last.ok ? "." : `, since it fails. ${last.message}`}`;
}

function describeDifference(
  fault: Difference,
  { last, previous = last, modelName }: Evidence,
  model: StepReport,
): string | undefined {
  const but = (should: string, does: string, what = ""): string =>
    modelName === undefined
      ? `, but should ${should}${what && ` ${what}`}.`
      : `, but ${does}${what && ` ${what}`} in ${modelName}.`;
  const subject = subjectOf(last);
  if (fault.in === "outcome") {
    if (last.ok === model.ok) return undefined;
    return last.ok
      ? `${subject} succeeds${but("fail", "fails")}`
      : `${subject} fails${but("succeed", "succeeds")} ${last.message}`;
  }
  if (!last.ok || !model.ok) return undefined;
  if (fault.in === "invariant") {
    const [isBroken, isModelBroken] = [last, model].map(
      (report) => breachOf(fault.name, report) !== undefined,
    );
    if (isBroken === isModelBroken) return undefined;
    const head = `After ${subject}, the invariant ${fault.name}`;
    return isBroken
      ? `${head} is broken${but("hold", "holds")}`
      : `${head} holds${but("be broken", "is broken")}`;
  }
  if (last.asExpected) return undefined;
  if (fault.in === "events")
    return `${subject} emits ${eventsOf(last)}${but("emit", "emits", eventsOf(model))}`;
  if (last.returnsText === model.returnsText) return undefined;
  if (fault.in === "result")
    return `${subject} returns ${last.returnsText ?? "nothing"}${but("return", "returns", model.returnsText)}`;
  return `After ${subjectOf(previous)}, ${fault.holder.name} has ${last.returnsText}${but("have", "has", model.returnsText)}`;
}

function breachOf(invariant: string, { brokenDetails }: StepReport): string | undefined {
  return brokenDetails?.find(({ name }) => ownName(name) === ownName(invariant))?.message;
}

function subjectOf({ title, from, value }: StepReport): string {
  return `\`${title}\`${from ? ` from ${from}` : ""}${value ? ` with ${value}` : ""}`;
}

function eventsOf({ events }: StepReport): string {
  const written = events.map((event) => `\`${event}\``);
  return written.length > 0 ? listedSome(written, 4) : "nothing";
}
