import type { StepReport } from "../../chain/index.ts";
import type { Pair, Side } from "./pair.ts";

/** How a step's two outcomes differ. Two failures count as alike, since no two languages word them the same. */
export function differenceOf({ left, right }: Pair<StepReport | undefined>): string | undefined {
  if (!left || !right) return undefined;
  if (left.ok !== right.ok || left.misfit !== right.misfit) return "Outcomes differ";
  if (left.returnsText !== right.returnsText) return "Results differ";
  return left.events.join() === right.events.join() ? undefined : "Events differ";
}

/** The gas of a step, if both sides did the same thing for it. */
export function comparableGas({
  left,
  right,
}: Pair<StepReport | undefined>): Pair<number> | undefined {
  if (left?.gas === undefined || right?.gas === undefined || left.ok !== right.ok) return undefined;
  return { left: left.gas, right: right.gas };
}

export interface Lead {
  readonly side: Side;
  readonly by: number;
}

/** The side with the smaller figure. */
export function leadOf(figures: Partial<Pair<number>> | undefined): Lead | undefined {
  const { left, right } = figures ?? {};
  if (left === undefined || right === undefined || left === right) return undefined;
  return { side: left < right ? "left" : "right", by: Math.abs(left - right) };
}
