import type { Outcome } from "../../../chain/index.ts";
import type { LineMark } from "../../../editor/code-view.ts";

/** The lines of `file` at which `outcome` failed or moved something, each once. */
export function lineMarksOf({ flows, failedAt }: Outcome, file: string): LineMark[] {
  const moves = flows.filter(({ undone }) => !undone);
  const failures = [...flows.filter(({ failed }) => failed), ...(failedAt ? [failedAt] : [])];
  const marks = new Map<number, LineMark>();
  for (const [tone, places] of [
    ["active", moves],
    ["failed", failures],
  ] as const) {
    for (const place of places) {
      if (place.file === file) marks.set(place.line, { span: place.span, tone });
    }
  }
  return [...marks.values()];
}
