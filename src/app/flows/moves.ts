import type { FlowReport } from "../../psamathe/report/flow-report.ts";

/** One run of one flow statement, with all the elements that it carried. */
export interface Move extends Omit<FlowReport, "what"> {
  readonly cargo: readonly string[];
}

export function movesOf(flows: readonly FlowReport[]): Move[] {
  const moves: (Move & { readonly cargo: string[] })[] = [];
  for (const { what, ...flow } of flows) {
    const last = moves.at(-1);
    if (last?.run === flow.run && last.file === flow.file) last.cargo.push(what);
    else moves.push({ ...flow, cargo: [what] });
  }
  return moves;
}

export type MoveOutcome = "done" | "undone" | "failed";

export function moveOutcomeOf({ failed, undone }: Move): MoveOutcome {
  return failed ? "failed" : undone ? "undone" : "done";
}

/** What a screen reader says. */
export function describeMove(move: Move): string {
  const { cargo, from, to, line, message = "" } = move;
  const what = cargo.length > 3 ? `${cargo.length} of ${move.type}` : cargo.join(", ");
  const ending = { done: "", undone: " Undone.", failed: ` ${message}` }[moveOutcomeOf(move)];
  return `${what} from ${from} to ${to}, line ${line}.${ending}`;
}
