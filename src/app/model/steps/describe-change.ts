import type { StepReport } from "../../../chain/index.ts";

/**
 * What a step did before an edit, if that was something else. Gas and lines do not count: nearly
 * every edit moves them.
 */
export function describeChange(
  before: StepReport | undefined,
  now: StepReport | undefined,
): string | undefined {
  if (!before || !now) return undefined;
  if (before.misfit) return now.misfit ? undefined : "Before the edit, it did not fit the program.";
  if (!before.ok) {
    if (now.message === before.message) return undefined;
    return now.ok ? "Before the edit, it failed." : `Before the edit: ${before.message}`;
  }
  if (now.returnsText !== before.returnsText && before.returnsText !== undefined) {
    return `Before the edit, it returned ${before.returnsText}.`;
  }
  if (!now.ok) return "Before the edit, it succeeded.";
  if (now.returnsText !== before.returnsText) return "Before the edit, it returned nothing.";
  if (spellFlows(now) !== spellFlows(before)) return "The edit changed its flows.";
  if (now.events.join() !== before.events.join()) return "The edit changed its events.";
  return undefined;
}

function spellFlows({ flows }: StepReport): string {
  return flows.map(({ what, from, to, undone }) => [what, from, to, undone].join()).join("\n");
}
