// Runs a fault's steps as any scenario runs, on the EVM.
import type { CompiledWorkspace } from "../../build/types.ts";
import { createSession } from "../../evm/evm-engine.ts";
import type { Step } from "../../scenario/scenario.ts";
import type { StepReport } from "../../session/types.ts";
import type { Fault } from "../play/position.ts";
import type { Finding } from "../types.ts";
import { describeFault, ownName } from "./describe-fault.ts";

export interface Rehearsal {
  readonly workspace: CompiledWorkspace;
  readonly steps: readonly Step[];
  readonly name?: string;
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
  const culprit = "name" in fault ? ownName(fault.name) : undefined;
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
  const message = describeFault(fault, {
    last,
    previous: reports.at(-2),
    model,
    modelName: other?.name,
  });
  const kind = fault.kind === "difference" ? fault.kind : "invariant";
  return message === undefined ? undefined : { kind, message, scenario: { version: 1, steps } };
}

async function reportsOf({ workspace, steps }: Rehearsal): Promise<readonly StepReport[]> {
  const session = await createSession({ ...workspace, scripts: [] }, { recordsCalls: false });
  return (await session.run(steps)).steps;
}
