import type { FlowReport } from "../../psamathe/report/flow-report.ts";

type Moved = Pick<FlowReport, "type" | "isAsset">;

const PALETTE_SIZE = 6;

/**
 * Gives each asset type a CSS colour, in the order in which the scenario first moves them, so a
 * type keeps its colour from step to step. Plain data has none of its own.
 */
export function assetColours(flows: readonly Moved[]): (flow: Moved) => string {
  const assets = flows.filter(({ isAsset, type }) => isAsset && type !== "ether");
  const order = [...new Set(assets.map(({ type }) => type))];
  return ({ type, isAsset }) => {
    if (!isAsset) return "var(--text-muted)";
    if (type === "ether") return "var(--asset-ether)";
    return `var(--asset-${order.indexOf(type) % PALETTE_SIZE})`;
  };
}
