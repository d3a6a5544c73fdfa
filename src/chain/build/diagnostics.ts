import type { FileDiagnostic } from "./types.ts";

/** A problem in an imported file is found in the check of each file that imports it. */
export function withoutRepeats(diagnostics: readonly FileDiagnostic[]): FileDiagnostic[] {
  const keyOf = ({ file, span, message }: FileDiagnostic): string =>
    JSON.stringify([file, span.from, span.to, message]);
  return [...new Map(diagnostics.map((each) => [keyOf(each), each])).values()];
}
