import type { FlowEnd, FlowReport } from "../../../psamathe/report/flow-report.ts";
import type { Move, MoveEnd } from "./move.ts";

/** A move, and its place in the order: the number of its flow statement's run, or a fraction between two. */
export interface Ordered {
  readonly run: number;
  move: Move;
}

export function runsOf(flows: readonly FlowReport[]): Ordered[] {
  const runs: { run: number; move: Move & { readonly elements: string[] } }[] = [];
  for (const flow of flows) {
    const { what, run, file, line, span, contract, source, destination, ...rest } = flow;
    const last = runs.at(-1);
    if (last?.run === run && last.move.at?.file === file) {
      last.move.elements.push(what);
      continue;
    }
    const move = {
      ...rest,
      contract,
      elements: [what],
      from: endOf(flow.from, source, contract),
      to: endOf(flow.to, destination, contract),
      outcome: flow.failed ? "failed" : flow.undone ? "undone" : "done",
      at: { file, line, span },
    } satisfies Move;
    runs.push({ run, move });
  }
  return runs;
}

function endOf(name: string, end: FlowEnd, contract: string): MoveEnd {
  if (end.kind === "account") return { ...end, name, holder: name.replace(/\.balance$/, "") };
  if (end.kind === "ledger") return { ...end, name, holder: name.slice(name.indexOf("[") + 1, -1) };
  return { ...end, name, contract };
}
