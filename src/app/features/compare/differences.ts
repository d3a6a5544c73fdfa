import type { StepReport } from "../../../chain/index.ts";
import { printEther } from "../../../text/ether.ts";
import { counted, listed, listedSome } from "../../../text/words.ts";
import { signed } from "../../model/diagram/amounts.ts";
import { LANGUAGES, mapPair, SIDES, type Pair, type Side } from "../../stores/view/pair.ts";
import type { Comparison } from "./comparison.ts";

export function reportsAt(comparison: Comparison, index: number): Pair<StepReport | undefined> {
  return mapPair(comparison, ({ steps }) => steps?.[index]);
}

/** For each step, its report on both sides. */
export function reportsOf(comparison: Comparison): Pair<StepReport | undefined>[] {
  return comparison.steps.map((_, index) => reportsAt(comparison, index));
}

export function summarise(comparison: Comparison): string {
  const broken = SIDES.filter((side) => !comparison[side].steps);
  if (broken.length > 0)
    return broken.map((side) => `The ${LANGUAGES[side]} does not compile.`).join(" ");
  const rows = reportsOf(comparison);
  if (rows.length === 0)
    return "Send transactions in the Run tab, and they run here on both sides.";
  const ran = rows.filter(({ left, right }) => !left?.misfit && !right?.misfit);
  const differing = ran.filter(differenceOf).length;
  const steps = counted(ran.length, "step");
  const { leftOut } = comparison;
  return [
    leftOut.length > 0 && `Left out for errors: ${listed(leftOut)}.`,
    ran.length < rows.length &&
      `${counted(rows.length - ran.length, "step")} could not run on both sides.`,
    differing > 0 && `The two sides differ in ${differing} of ${steps}.`,
    differing === 0 && ran.length > 0 && `The two sides behave alike in ${steps}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** How a step's two outcomes differ. Two failures count as alike, since no two languages word them the same. */
export function differenceOf({ left, right }: Pair<StepReport | undefined>): string | undefined {
  if (!left || !right) return undefined;
  if (left.ok !== right.ok || left.misfit !== right.misfit) return "Outcomes differ";
  if (left.returnsText !== right.returnsText) return "Results differ";
  if (describeGains(left) !== describeGains(right)) return "Payments differ";
  return left.events.join() === right.events.join() ? undefined : "Events differ";
}

/** Whether either side has anything to draw or to list. */
export function hasDetails(reports: Pair<StepReport | undefined>): boolean {
  return SIDES.some((side) => {
    const { flows = [], transfers = [], calls = [], logs = [], caught = [] } = reports[side] ?? {};
    return [flows, transfers, calls, logs, caught].some(({ length }) => length > 0);
  });
}

/** `erin +5 ether, bank −5 ether`. */
export function describeGains({ transfers }: StepReport): string {
  const changes = etherGains(transfers).map(
    ({ holder, wei }) => `${holder} ${signed(wei, printEther)}`,
  );
  return changes.length > 0 ? listedSome(changes, 4) : "Nobody gains or loses ether.";
}

/** The gas of a step, if both sides did the same thing for it. */
export function comparableGas({
  left,
  right,
}: Pair<StepReport | undefined>): Pair<number> | undefined {
  if (left?.gas === undefined || right?.gas === undefined || left.ok !== right.ok) return undefined;
  return { left: left.gas, right: right.gas };
}

/** Of the steps that succeed on both sides. Only the contracts of `leftFile` count as deployments. */
export function gasTotals(
  comparison: Comparison,
  leftFile: string,
): Record<"deployments" | "calls", Pair<number> | undefined> {
  const deployments: Pair<number>[] = [];
  const calls: Pair<number>[] = [];
  for (const [index, step] of comparison.steps.entries()) {
    const reports = reportsAt(comparison, index);
    const gas = comparableGas(reports);
    if (!gas || !reports.left?.ok) continue;
    if (!("deploy" in step)) calls.push(gas);
    else if (reports.left.file === leftFile) deployments.push(gas);
  }
  return { deployments: sumOf(deployments), calls: sumOf(calls) };
}

function sumOf(figures: readonly Pair<number>[]): Pair<number> | undefined {
  if (figures.length === 0) return undefined;
  return figures.reduce((sum, each) => mapPair(sum, (total, side) => total + each[side]));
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

/** For good, and the greatest first. */
function etherGains(transfers: StepReport["transfers"]): { holder: string; wei: bigint }[] {
  const gains = new Map<string, bigint>();
  for (const { from, to, amount = "0", token, undone } of transfers) {
    if (undone || token !== undefined) continue;
    gains.set(from, (gains.get(from) ?? 0n) - BigInt(amount));
    gains.set(to, (gains.get(to) ?? 0n) + BigInt(amount));
  }
  return [...gains]
    .filter(([, wei]) => wei !== 0n)
    .map(([holder, wei]) => ({ holder, wei }))
    .toSorted((a, b) => Number(b.wei - a.wei) || a.holder.localeCompare(b.holder));
}
