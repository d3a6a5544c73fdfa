import type { Step } from "../../../chain/index.ts";

const identities = new WeakMap<Step, number>();
let count = 0;

/** Tells steps apart, equal ones too. The selection, the reports and the baseline go by it. */
export function identityOf(step: Step): number {
  const identity = identities.get(step) ?? ++count;
  identities.set(step, identity);
  return identity;
}

/** The same step, written differently because a name in the program has changed. */
export function reworded<Kind extends Step>(step: Kind, change: Partial<Kind>): Kind {
  const changed = { ...step, ...change };
  identities.set(changed, identityOf(step));
  return changed;
}

/** `steps` itself if `change` leaves each as it is, so that nothing runs again for nothing. */
export function mapSteps(steps: readonly Step[], change: (step: Step) => Step): readonly Step[] {
  const changed = steps.map(change);
  return sharedLength(steps, changed) === steps.length ? steps : changed;
}

/** How many leading items two lists share. */
export function sharedLength<Item>(a: readonly Item[], b: readonly Item[]): number {
  const index = a.findIndex((item, at) => item !== b[at]);
  return index < 0 ? a.length : index;
}

export function indexOfStep(steps: readonly Step[], step: Step | undefined): number {
  const identity = step && identityOf(step);
  return steps.findIndex((each) => identityOf(each) === identity);
}
