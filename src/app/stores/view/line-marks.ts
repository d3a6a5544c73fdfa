import type { Outcome, StepReport } from "../../../chain/index.ts";
import type { LineMark } from "../../../editor/code-view.ts";
import type { FlowReport } from "../../../psamathe/report/flow-report.ts";
import type { Span } from "../../../text/span.ts";

export type Located = Pick<FlowReport, "file" | "span">;

/** The lines at which `outcome` failed or moved something, each once, if `spanOf` has them in view. */
export function lineMarksOf(
  {
    flows,
    transfers,
    caught,
    failedAt,
    brokenDetails = [],
  }: Outcome & Pick<StepReport, "brokenDetails">,
  spanOf: (location: Located) => Span | undefined,
): LineMark[] {
  const moves = [
    ...flows.filter(({ undone }) => !undone),
    ...transfers.flatMap(({ at, undone }) => (at && !undone ? [at] : [])),
  ];
  const failures = [
    ...flows.filter(({ failed }) => failed),
    ...caught,
    ...brokenDetails.flatMap(({ at }) => at ?? []),
    ...(failedAt ? [failedAt] : []),
  ];
  const marks = new Map<number, LineMark>();
  for (const [tone, places] of [
    ["active", moves],
    ["failed", failures],
  ] as const) {
    for (const place of places) {
      const span = spanOf(place);
      if (span) marks.set(place.line, { span, tone });
    }
  }
  return [...marks.values()];
}
