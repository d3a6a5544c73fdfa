import type { Step } from "./scenario.ts";

/** The name under which a step keeps its result. */
export function keptName(step: Step): string | undefined {
  return "keep" in step ? step.keep : undefined;
}

/** What a step that follows `steps` can refer to, the newest last. */
export function keptNames(steps: readonly Step[]): string[] {
  return [...new Set(steps.flatMap((step) => keptName(step) ?? []).toReversed())].toReversed();
}
