import type { RunReport } from "../../../chain/index.ts";

declare module "react" {
  interface CSSProperties {
    "--asset"?: string;
  }
}

const PALETTE_SIZE = 6;

export const PLAIN_DATA_COLOUR = "var(--text-muted)";

const orders = new WeakMap<RunReport, string[]>();

/** Types get their colours as the scenario first moves them, so each keeps its own from step to step. */
export function assetColour(report: RunReport, type: string): string {
  if (type === "ether") return "var(--asset-ether)";
  const order = orders.get(report) ?? movedTypes(report);
  orders.set(report, order);
  if (!order.includes(type)) order.push(type);
  return `var(--asset-${order.indexOf(type) % PALETTE_SIZE})`;
}

function movedTypes({ script, steps }: RunReport): string[] {
  const flows = [script, ...steps].flatMap((each) => each?.flows ?? []);
  return [
    ...new Set(
      flows.filter(({ isAsset, type }) => isAsset && type !== "ether").map(({ type }) => type),
    ),
  ];
}
