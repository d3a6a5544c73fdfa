import type { RunReport } from "../../../chain/index.ts";
import type { Move } from "../../model/diagram/move.ts";

declare module "react" {
  interface CSSProperties {
    "--asset"?: string;
  }
}

const PALETTE_SIZE = 6;

const orders = new WeakMap<RunReport["steps"], string[]>();

export function colourAmong(types: readonly string[], type: string): string {
  if (type === "ether") return "var(--asset-ether)";
  return `var(--asset-${types.filter((each) => each !== "ether").indexOf(type) % PALETTE_SIZE})`;
}

/** Types get their colours as the scenario first moves them, so each keeps its own from step to step. */
export function assetColour(report: RunReport, type: string): string {
  const order = orders.get(report.steps) ?? movedTypes(report);
  orders.set(report.steps, order);
  if (!order.includes(type)) order.push(type);
  return colourAmong(order, type);
}

export function moveColours(report: RunReport): (move: Move) => string {
  return ({ isAsset, type }) => (isAsset ? assetColour(report, type) : "var(--text-muted)");
}

function movedTypes({ script, steps }: RunReport): string[] {
  const types = [...(script ? [script] : []), ...steps].flatMap(({ flows, transfers }) => [
    ...flows.filter(({ isAsset }) => isAsset).map(({ type }) => type),
    ...transfers.flatMap(({ token, isInFlows }) =>
      token === undefined || isInFlows ? [] : [token],
    ),
  ]);
  return [...new Set(types)];
}
