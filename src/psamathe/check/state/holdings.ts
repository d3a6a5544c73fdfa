import type { Variable } from "../../core/program.ts";
import { AFTER_ERROR, joinHoldings, promiseTheSame } from "./holding.ts";
import type { Holding, Branch } from "./holding.ts";

/** What one branch did. */
export interface Outcome {
  readonly changes: ReadonlyMap<Variable, Holding>;
  readonly reachable: boolean;
}

/**
 * What every variable holds at the point being checked. Branches are undone from a journal rather
 * than run on a copy, so their cost does not grow with the number of variables.
 */
export class Holdings {
  reachable = true;
  /** Every field that may differ from its declaration. */
  readonly changedFields = new Set<Variable>();
  private readonly current = new Map<Variable, Holding>();
  private readonly lasting = new Map<Variable, Holding>();
  private readonly journal: [Variable, Holding | undefined][] = [];

  get(variable: Variable): Holding {
    if (!this.reachable) return AFTER_ERROR;
    return (
      this.current.get(variable) ?? this.lasting.get(variable) ?? { quantity: variable.quantity }
    );
  }

  /** For a variable that never changes, and outlives the branch in which the checker came upon it. */
  keepAcrossBranches(variable: Variable): void {
    const holding = this.current.get(variable);
    if (holding) this.lasting.set(variable, holding);
  }

  set(variable: Variable, holding: Holding): void {
    this.journal.push([variable, this.current.get(variable)]);
    this.current.set(variable, holding);
    if (variable.role === "field") this.changedFields.add(variable);
    if (holding.quantity === "any" && !holding.hasError) variable.mayBeVacant = true;
  }

  /** This point, for `since`. */
  get mark(): number {
    return this.journal.length;
  }

  /** What has happened since `mark` to the variables that were there. */
  since(mark: number): Outcome {
    const changes = new Map<Variable, Holding>();
    for (const [variable, before] of this.journal.slice(mark).toReversed()) {
      const after = this.current.get(variable);
      if (before === undefined && variable.role !== "field") changes.delete(variable);
      else if (after) changes.set(variable, after);
    }
    return { changes, reachable: this.reachable };
  }

  /** Runs `check`, and then goes back to the state before it. */
  branch<Result>(check: () => Result): [Result, Outcome] {
    const { mark } = this;
    const wasReachable = this.reachable;
    const result = check();
    const outcome = this.since(mark);
    for (const [variable, before] of this.journal.splice(mark).toReversed()) {
      if (before) this.current.set(variable, before);
      else this.current.delete(variable);
    }
    this.reachable = wasReachable;
    return [result, outcome];
  }

  /** Goes on after one of two branches. A branch that fails or returns takes no part. */
  join(a: Outcome, b: Outcome, branches: readonly [Branch, Branch]): void {
    if (a.reachable && b.reachable) {
      for (const variable of new Set([...a.changes.keys(), ...b.changes.keys()])) {
        const before = this.get(variable);
        const [first, second] = [
          a.changes.get(variable) ?? before,
          b.changes.get(variable) ?? before,
        ];
        this.set(variable, joinHoldings(first, second, variable.type, branches));
      }
    } else {
      const reachableBranch = a.reachable ? a : b;
      for (const [variable, holding] of reachableBranch.changes) this.set(variable, holding);
      this.reachable = reachableBranch.reachable;
    }
  }

  /** As `maybe`, for code that may run again. Says whether less is known now than before it. */
  round<Result>(skipped: Branch, check: () => Result): [Result, boolean] {
    const [result, outcome] = this.branch(check);
    return [result, this.include(outcome, skipped)];
  }

  /** Goes on from here, or from the end of a branch. Says whether less is known now. */
  include(outcome: Outcome, skipped: Branch): boolean {
    const before = [...outcome.changes.keys()].map(
      (variable) => [variable, this.get(variable)] as const,
    );
    this.join(outcome, { changes: new Map(), reachable: this.reachable }, [skipped, skipped]);
    return before.some(
      ([variable, holding]) => !promiseTheSame(holding, this.get(variable), variable.type),
    );
  }

  /** Checks code that may or may not run. */
  maybe<Result>(skipped: Branch, check: () => Result): Result {
    return this.round(skipped, check)[0];
  }
}
