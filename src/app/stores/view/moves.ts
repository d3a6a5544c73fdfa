import type { FlowReport } from "../../../psamathe/report/flow-report.ts";

/** One run of one flow statement, with all the elements that it carried. */
export interface Move extends Omit<FlowReport, "what"> {
  readonly elements: readonly string[];
}

export function movesOf(flows: readonly FlowReport[]): Move[] {
  const moves: (Move & { readonly elements: string[] })[] = [];
  for (const { what, ...flow } of flows) {
    const last = moves.at(-1);
    if (last?.run === flow.run && last.file === flow.file) last.elements.push(what);
    else moves.push({ ...flow, elements: [what] });
  }
  return moves;
}

export type MoveOutcome = "done" | "undone" | "failed";

export function moveOutcomeOf({ failed, undone }: Move): MoveOutcome {
  return failed ? "failed" : undone ? "undone" : "done";
}

/** What a screen reader says. */
export function describeMove(move: Move): string {
  const { elements, from, to, line, message = "" } = move;
  const what = elements.length > 3 ? `${elements.length} of ${move.type}` : elements.join(", ");
  const ending = { done: "", undone: " Undone.", failed: ` ${message}` }[moveOutcomeOf(move)];
  return `${what} from ${from} to ${to}, line ${line}.${ending}`;
}
