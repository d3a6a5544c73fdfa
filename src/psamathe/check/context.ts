import type { Diagnostic, Label } from "../../text/diagnostic.ts";
import type { Span } from "../../text/span.ts";
import type { Declaration, Variable } from "../core/program.ts";
import type { Qualified, Type } from "../core/types.ts";
import type * as Ast from "../syntax/ast.ts";
import type { Checker, TypeScope } from "./checker.ts";
import type { Lambda } from "./expressions/lambda.ts";
import type { Namespace } from "./namespace.ts";
import type { Path } from "./places/path.ts";
import { duplicateLocal } from "./problems/names.ts";
import { forbidden } from "./problems/permissions.ts";
import type { Restricted } from "./problems/permissions.ts";
import type { Parameter } from "./signature.ts";
import { UNSURE } from "./state/holding.ts";
import type { Holding } from "./state/holding.ts";
import { Holdings } from "./state/holdings.ts";

export type Role = Ast.RoutineDeclaration["role"] | "constant";

/** A part of an expression that may do less than the routine around it. */
export interface Zone {
  readonly kind: "selector" | "stage" | "lambda";
  readonly outer?: Zone;
  /** The variables declared inside it. All others are from outside. */
  readonly own: Set<Variable>;
  /** A lambda's copies of outer variables, and which variables need one. */
  readonly captures?: {
    readonly copies: Map<Variable, Declaration>;
    readonly needsCopy: (variable: Variable) => boolean;
  };
}

/** What a body does, itself or through the routines that it calls. */
export class Facts {
  readsSender = false;
  callsOut = false;
  changesSupply = false;
  tryAt?: Span;
  /** The longest chain of calls below it. */
  depth = 0;
  readonly deploys = new Map<string, Span>();

  include(callee: Facts, callAt: Span): void {
    this.readsSender ||= callee.readsSender;
    this.callsOut ||= callee.callsOut;
    this.tryAt ??= callee.tryAt;
    this.depth = Math.max(this.depth, callee.depth + 1);
    for (const name of callee.deploys.keys())
      if (!this.deploys.has(name)) this.deploys.set(name, callAt);
  }
}

export type Local =
  { readonly variable: Variable } | { readonly lambda: Lambda; readonly span: Span };

function declarationOf(local: Local): Span {
  return "variable" in local ? local.variable.span : local.span;
}

/** A place that is passed by reference. */
export interface Loan {
  readonly path: Path;
  readonly parameter: Parameter;
  readonly changes: boolean;
  readonly inStage: boolean;
}

export interface Rehearsal<Result> {
  readonly result: Result;
  /** The first error that it would have reported. */
  readonly error?: Diagnostic;
}

/** What is known while one body is checked. */
export class Context implements TypeScope {
  readonly holdings = new Holdings();
  readonly facts = new Facts();
  /** The variables that the body may change. */
  readonly changed = new Set<Variable>();
  readonly scopes: Map<string, Local>[] = [new Map()];
  /** Where the variables whose scope has ended were declared. */
  readonly ended = new Map<string, Span>();
  zone?: Zone;
  /** The named result. */
  result?: Variable;
  /** Present where `msg.value` may be used. `usedAt` makes the routine payable. */
  payment?: { readonly variable: Variable; usedAt?: Span };
  /** The stage arguments that the flow has already evaluated, and where it keeps them. */
  readonly evaluated = new Map<Ast.Expression, Path>();
  readonly peeked = new Map<Ast.Expression, Map<string, Rehearsal<Type>>>();
  /** Logs of the current statement, for the rules about overlapping references. */
  moves: Path[] = [];
  references: Loan[] = [];
  /** How many calls of views have been checked. Fields must be in order for each. */
  viewCalls = 0;
  /** How many creations and consumptions of assets have been checked. */
  supplyChanges = 0;
  private touched: Variable[] = [];
  private errors?: number;
  private note?: Label;
  private rehearsal?: { error?: Diagnostic; isSpoiled?: boolean };

  constructor(
    readonly checker: Checker,
    readonly home: Namespace,
    readonly role: Role,
    readonly typeArguments: ReadonlyMap<string, Type> = new Map(),
  ) {}

  /** After an error, the rest of that statement can only be blamed for names that do not exist. */
  readonly report = (diagnostic: Diagnostic): void => {
    if (this.rehearsal) {
      if (diagnostic.severity === "error" && !this.rehearsal.isSpoiled)
        this.rehearsal.error ??= diagnostic;
      return;
    }
    if (this.errors && diagnostic.code !== "unknown-name") return;
    if (diagnostic.severity === "error" && this.errors !== undefined) this.errors++;
    const { note } = this;
    this.checker.report(
      note ? { ...diagnostic, related: [...(diagnostic.related ?? []), note] } : diagnostic,
    );
  };

  /** Adds `note` to what `check` reports. */
  noting<Result>(note: Label, check: () => Result): Result {
    this.note = note;
    const result = check();
    this.note = undefined;
    return result;
  }

  /** Checks one simple statement. If it has an error, nothing more is assumed of its variables. */
  step<Result>(check: () => Result): Result {
    [this.errors, this.touched, this.moves, this.references] = [0, [], [], []];
    const result = check();
    if (this.errors) for (const variable of this.touched) this.holdings.set(variable, UNSURE);
    this.errors = undefined;
    return result;
  }

  get isRehearsing(): boolean {
    return this.rehearsal !== undefined;
  }

  touch(variable: Variable): void {
    this.touched.push(variable);
  }

  /** The statement holds something whose error was reported elsewhere. */
  spoil(): void {
    if (this.rehearsal) this.rehearsal.isSpoiled = true;
    // Errors are only ever hidden in a program that is refused anyway.
    else if (this.errors === 0 && this.checker.hasFailed) this.errors = 1;
  }

  /** The code creates or consumes an asset. */
  changeSupply(action: string, span: Span): void {
    this.forbid(READ_ONLY, action, span);
    this.facts.changesSupply = true;
    this.supplyChanges++;
  }

  /** Runs a check for its result alone: it reports nothing and moves nothing. */
  rehearse<Result>(check: () => Result): Rehearsal<Result> {
    const [moves, references] = [this.moves.length, this.references.length];
    const outer = this.rehearsal;
    this.rehearsal = {};
    const [result] = this.holdings.branch(check);
    const { error } = this.rehearsal;
    this.rehearsal = outer;
    this.moves.length = moves;
    this.references.length = references;
    return { result, error };
  }

  lookUp(name: string): Local | undefined {
    for (let depth = this.scopes.length - 1; depth >= 0; depth--) {
      const local = this.scopes[depth]?.get(name);
      if (local) return local;
    }
    return undefined;
  }

  bind(name: Ast.Name, local: Local): void {
    // Each stage and filter has a `_` of its own.
    const first = name.text === "_" ? this.scopes.at(-1)?.get("_") : this.lookUp(name.text);
    if (first) this.report(duplicateLocal(name, declarationOf(first)));
    this.scopes.at(-1)?.set(name.text, local);
    this.checker.observer?.binds?.(this, name, local);
  }

  declare(name: Ast.Name, declared: Qualified, holding: Holding): Variable {
    const variable = this.createVariable(name, declared, holding, "local");
    this.bind(name, { variable });
    return variable;
  }

  createVariable(
    name: Ast.Name,
    { quantity, type }: Qualified,
    holding: Holding,
    role: Variable["role"],
  ): Variable {
    const variable: Variable = {
      name: name.text,
      span: name.span,
      quantity,
      type,
      role,
      mayBeVacant: false,
    };
    this.holdings.set(variable, holding);
    this.zone?.own.add(variable);
    this.touch(variable);
    return variable;
  }

  inScope<Result>(check: () => Result): Result {
    this.scopes.push(new Map());
    const result = check();
    for (const [name, local] of this.scopes.pop() ?? []) this.ended.set(name, declarationOf(local));
    return result;
  }

  inZone<Result>(kind: Zone["kind"], check: () => Result, captures?: Zone["captures"]): Result {
    const outer = this.zone;
    this.zone = { kind, outer, own: new Set(), captures };
    const result = this.inScope(check);
    this.zone = outer;
    return result;
  }

  /** The first of `kinds` that applies to this point. */
  restriction(kinds: readonly Restricted[]): Restricted | undefined {
    for (let zone = this.zone; zone; zone = zone.outer) {
      if (zone.kind !== "stage" && kinds.includes(zone.kind)) return zone.kind;
    }
    return kinds.find((kind) => kind === this.role);
  }

  /** Reports `action` if this point is in one of the `kinds` of code that cannot do it. */
  forbid(kinds: readonly Restricted[], action: string, span: Span): void {
    const where = this.restriction(kinds);
    if (where) this.report(forbidden(span, where, action));
  }
}

/** The code that cannot see the contract. */
export const DETACHED: readonly Restricted[] = ["transformer", "constant"];
/** The code that can neither create nor consume assets. */
export const READ_ONLY: readonly Restricted[] = ["view", "selector", "constant"];
/** The code that cannot change the contract or anything outside it. */
export const NOT_A_TRANSACTION: readonly Restricted[] = [
  "view",
  "transformer",
  "constant",
  "selector",
  "lambda",
];
