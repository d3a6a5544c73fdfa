// What routines lead to, through their calls.
import { routinesOf, type Contract, type Routine } from "./program.ts";
import type { NamedType } from "./types.ts";
import { walkStatements } from "./walk.ts";

/** These routines, and all that they call, directly or not. */
export function reachedFrom(starts: readonly Routine[]): Set<Routine> {
  const reached = new Set(starts);
  for (const { body } of reached)
    walkStatements(body, {
      expression: (node) => node.kind === "call" && reached.add(node.routine),
    });
  return reached;
}

/** `starts`, and the private routines that only they lead to. `all` are the contract's. */
export function reachedOnlyFrom(starts: readonly Routine[], all: readonly Routine[]): Set<Routine> {
  const reached = reachedFrom(starts);
  if (reached.size === 0) return reached;
  for (const routine of reachedFrom(all.filter((each) => each.isPublic || !reached.has(each))))
    reached.delete(routine);
  return reached;
}

/** The asset types whose `total` a contract asks for, by their ids. */
export interface Totals {
  /** By its routines. Creating more than such a total can hold fails. */
  readonly counted: ReadonlyMap<string, NamedType>;
  /** By its invariants alone. These never make a transaction fail. */
  readonly watched: ReadonlyMap<string, NamedType>;
}

const knownTotals = new WeakMap<Contract, Totals>();

export function totalsOf(contract: Contract): Totals {
  const known = knownTotals.get(contract);
  if (known) return known;
  const [counted, watched] = [totalsIn(routinesOf(contract)), totalsIn(contract.invariants)];
  for (const id of counted.keys()) watched.delete(id);
  knownTotals.set(contract, { counted, watched });
  return { counted, watched };
}

function totalsIn(starts: readonly Routine[]): Map<string, NamedType> {
  const types = new Map<string, NamedType>();
  for (const { body } of reachedFrom(starts))
    walkStatements(body, {
      expression: (node) => node.kind === "supply" && types.set(node.of.id, node.of),
    });
  return types;
}
