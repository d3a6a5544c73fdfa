import type { Constant, Contract, Routine, Statement, Variable } from "../core/program.ts";
import { heldType, isAsset } from "../core/type-facts.ts";
import { drop } from "./assets.ts";
import { NEVER, declared, join, within } from "./facts.ts";
import type { Facts } from "./facts.ts";
import { prove } from "./proof.ts";

/** What a branch has left in the variables that it changed. */
type Changes = ReadonlyMap<Variable, Facts>;

/** One round of a loop: how many layers and owners are outside it, and what its jumps have left. */
interface Round extends Record<"break" | "continue", Changes[]> {
  readonly layers: number;
  readonly owners: number;
}

/** The contract that runs the code, and all that the program has. */
export interface Surroundings {
  readonly contract: Contract;
  readonly contracts: readonly Contract[];
}

/** What is known at one point of a routine. */
export class State {
  /** False after `return`, `revert`, `break` and `continue`. */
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

  private round?: Round;
  /** What each loop came to when it was last run. An inner one starts from there, and so ends soon. */
  private readonly loopHeads = new Map<Statement, Changes>();

  constructor(
    readonly surroundings: Surroundings,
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
    return this.merge([...this.branch(first), ...this.branch(second)]);
  }

  /** Runs the rounds of a loop, none included, until they bring nothing new. */
  repeat(loop: Statement, run: () => void): void {
    const outer = this.round;
    const head = new Map(this.loopHeads.get(loop));
    this.loopHeads.set(loop, head);
    this.merge([new Map(), head]);
    let ends: Changes[];
    do {
      this.round = {
        layers: this.layers.length,
        owners: this.owners.length,
        break: [],
        continue: [],
      };
      ends = [...this.branch(run), ...this.round.continue];
      for (const [variable, facts] of ends.flatMap((changes) => [...changes]))
        head.set(variable, join(head.get(variable) ?? NEVER, facts));
    } while (this.merge([new Map(), ...ends]));
    this.merge([new Map(), ...this.round.break]);
    this.round = outer;
  }

  jump(kind: "break" | "continue"): void {
    const { round } = this;
    prove(round !== undefined, "a jump is inside a loop");
    for (const each of this.owners.slice(round.owners)) drop(this.get(each), heldType(each.type));
    round[kind].push(new Map(this.layers.slice(round.layers).flatMap((layer) => [...layer])));
    this.isReached = false;
  }

  /** Nothing if its end is not reached. */
  private branch(run: () => void): Changes[] {
    const changes = new Map<Variable, Facts>();
    this.layers.push(changes);
    this.isReached = true;
    this.inScope(run);
    this.layers.pop();
    return this.isReached ? [changes] : [];
  }

  private merge(survivors: readonly Changes[]): boolean {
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
