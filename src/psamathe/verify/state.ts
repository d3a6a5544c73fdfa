import type { Constant, Routine, Variable } from "../core/program.ts";
import { heldType, isAsset } from "../core/type-facts.ts";
import { drop } from "./assets.ts";
import { declared, join, within } from "./facts.ts";
import type { Facts } from "./facts.ts";
import { prove } from "./proof.ts";

/** What is known at one point of a routine. */
export class State {
  /** False after `return` and `revert`. */
  isReached = true;
  /** The variables in scope that could hold an asset, the newest last. */
  readonly owners: Variable[] = [];
  /** The fields that have been written so far, on any path. */
  readonly writtenFields = new Set<Variable>();
  /** Inside a filter: the variables that it has declared, which are all that it may change. */
  filterLocals?: Set<Variable>;
  /** What the exits so far have left in the references. */
  readonly leaves = new Map<Variable, Facts>();
  /** One layer for each open branch, with what that branch has changed. */
  private readonly layers = [new Map<Variable, Facts>()];

  constructor(
    /** Absent in a constant. */
    readonly routine: Routine | undefined,
    /** Verifies a callee, and gives what it leaves in its references. */
    readonly leavesOf: (callee: Routine) => ReadonlyMap<Variable, Facts>,
    readonly factsOf: (constant: Constant) => Facts,
  ) {}

  get(variable: Variable): Facts {
    const facts = this.find(variable);
    prove(facts !== undefined, "a variable is declared before its use");
    return facts;
  }

  set(variable: Variable, facts: Facts): void {
    this.layers.at(-1)?.set(variable, facts);
    if (variable.role === "field") this.writtenFields.add(variable);
  }

  declare(variable: Variable, facts: Facts): void {
    this.set(variable, facts);
    this.filterLocals?.add(variable);
    if (isAsset(variable.type)) this.owners.push(variable);
  }

  /** The variables that `run` declares end with it. */
  inScope<Result>(run: () => Result): Result {
    const outer = this.owners.length;
    const result = run();
    const ended = this.owners.splice(outer);
    if (this.isReached) for (const each of ended) drop(this.get(each), heldType(each.type));
    return result;
  }

  /** Runs one of two branches. Says whether that made the state more general than it was. */
  either(first: () => void, second: () => void = () => undefined): boolean {
    const survivors = [first, second].flatMap((run) => {
      const changes = new Map<Variable, Facts>();
      this.layers.push(changes);
      this.isReached = true;
      this.inScope(run);
      this.layers.pop();
      return this.isReached ? [changes] : [];
    });
    this.isReached = survivors.length > 0;
    let hasGrown = false;
    for (const variable of new Set(survivors.flatMap((changes) => [...changes.keys()]))) {
      const before = this.find(variable);
      if (!before) continue;
      const after = survivors.map((changes) => changes.get(variable) ?? before).reduce(join);
      hasGrown ||= !within(after, before);
      this.set(variable, after);
    }
    return hasGrown;
  }

  /** Other code of the contract is about to run, and it relies on the declarations. */
  proveFieldsFit(): void {
    for (const field of this.writtenFields)
      prove(within(this.get(field), declared(field)), "a field fits its declaration");
  }

  private find(variable: Variable): Facts | undefined {
    const facts = this.layers.findLast((layer) => layer.has(variable))?.get(variable);
    return facts ?? (variable.role === "field" ? declared(variable) : undefined);
  }
}
