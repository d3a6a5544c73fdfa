import type { Outcome, StepReport } from "../../../chain/index.ts";
import { counted } from "../../../text/words.ts";
import { sharedLength } from "./step-identity.ts";

/** That of a step, or of the script. */
export type AnyReport = Outcome & Partial<StepReport>;

/**
 * What a step did `before`, if that was something else, to follow words such as "When it first ran,".
 * Gas and lines do not count: nearly every edit moves them.
 */
export function describeChange(before: AnyReport, now: AnyReport): string | undefined {
  if (before.misfit) return now.misfit ? undefined : "it did not fit the program.";
  if (!before.ok && now.ok) return "it failed.";
  if (!before.ok && now.message !== before.message) return `it failed with: ${before.message}`;
  if (now.returnsText !== before.returnsText && before.returnsText !== undefined)
    return `it returned ${before.returnsText}.`;
  if (before.ok && !now.ok) return "it succeeded.";
  if (now.returnsText !== before.returnsText) return "it returned nothing.";
  return (
    firstDifference("flow", before.flows.map(spellFlow), now.flows.map(spellFlow)) ??
    firstDifference("transfer", transfersOf(before), transfersOf(now)) ??
    firstDifference("event", before.events, now.events) ??
    describeBroken(before.broken ?? [], now.broken ?? [])
  );
}

function describeBroken(before: readonly string[], now: readonly string[]): string | undefined {
  const mended = before.find((name) => !now.includes(name));
  if (mended !== undefined) return `${mended} was broken.`;
  const broken = now.find((name) => !before.includes(name));
  return broken && `${broken} was not broken.`;
}

function spellFlow({ what, from, to, undone, failed }: StepReport["flows"][number]): string {
  return `${what} from ${from} to ${to}${failed ? " (failed)" : undone ? " (undone)" : ""}`;
}

/** Only those that no flow tells of, as in Solidity. */
function transfersOf({ transfers }: AnyReport): string[] {
  return transfers
    .filter(({ isInFlows }) => !isInFlows)
    .map(
      ({ what, from, to, undone }) => `${what} from ${from} to ${to}${undone ? " (undone)" : ""}`,
    );
}

function firstDifference(
  noun: string,
  before: readonly string[],
  now: readonly string[],
): string | undefined {
  if (before.length !== now.length)
    return `it had ${counted(before.length, noun)}, not ${now.length}.`;
  const index = sharedLength(before, now);
  if (index === before.length) return undefined;
  return `${before.length > 1 ? `${noun} ${index + 1}` : `its ${noun}`} was ${before[index]}.`;
}
