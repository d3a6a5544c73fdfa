import type { SourceLocation } from "../../text/span.ts";
import type { Variable } from "../core/program.ts";
import type { Qualified, Type } from "../core/types.ts";
import type * as Ast from "../syntax/ast.ts";
import { BodyEffects } from "./body/effects.ts";
import { Permissions, READ_ONLY } from "./body/permissions.ts";
import type { Role, Zone } from "./body/permissions.ts";
import { Reporter } from "./body/reporter.ts";
import type { DryRun } from "./body/reporter.ts";
import { Scopes, declarationSpan } from "./body/scopes.ts";
import type { Local } from "./body/scopes.ts";
import { StatementUses } from "./body/statement-uses.ts";
import type { Checker, TypeScope } from "./checker.ts";
import type { Namespace } from "./namespace.ts";
import type { Path } from "./places/path.ts";
import { duplicateLocal } from "./problems/names.ts";
import type { Problem } from "./problems/problem.ts";
import { AFTER_ERROR } from "./state/holding.ts";
import type { Holding } from "./state/holding.ts";
import { Holdings } from "./state/holdings.ts";

/** The check of one body. Each part has one job, and the methods here are those that need several. */
export class Context implements TypeScope {
  readonly scopes = new Scopes();
  readonly holdings = new Holdings();
  readonly effects = new BodyEffects();
  readonly permissions: Permissions;
  readonly reporter: Reporter;
  readonly report: (diagnostic: Problem) => void;
  uses = new StatementUses();

  /** The named result. */
  result?: Variable;
  /** Present where `msg.value` may be used. `usedAt` makes the routine payable. */
  payment?: { readonly variable: Variable; usedAt?: SourceLocation };
  /** The stage arguments that the flow has already evaluated, and where it keeps them. */
  readonly evaluated = new Map<Ast.Expression, Path>();
  /** In a loop: the plain variables that each round leaves empty, and what they hold as it starts. */
  readonly emptiedEachRound = new Map<Variable, { atStart: Holding; movedAt: SourceLocation }>();
  /** The types that dry runs have found, so that nested ones do not repeat each other. */
  readonly dryRunTypes = new Map<Ast.Expression, Map<string, DryRun<Type>>>();

  constructor(
    readonly checker: Checker,
    readonly namespace: Namespace,
    role: Role,
    readonly typeArguments: ReadonlyMap<string, Type> = new Map(),
  ) {
    this.reporter = new Reporter(checker);
    this.report = this.reporter.report;
    this.permissions = new Permissions(role, this.report);
  }

  /** Checks one simple statement. If it has an error, nothing more is assumed of its variables. */
  step<Result>(check: () => Result): Result {
    this.uses = new StatementUses();
    const [result, hasError] = this.reporter.inStatement(check);
    if (hasError)
      for (const variable of this.uses.mentioned) this.holdings.set(variable, AFTER_ERROR);
    return result;
  }

  /** Runs a check for its result alone: it reports nothing and moves nothing. */
  dryRun<Result>(check: () => Result): DryRun<Result> {
    return this.uses.discarding(() => this.reporter.dryRun(() => this.holdings.branch(check)[0]));
  }

  inZone<Result>(kind: Zone["kind"], check: () => Result, captures?: Zone["captures"]): Result {
    return this.permissions.inZone(kind, () => this.scopes.nested(check), captures);
  }

  /** The code creates or consumes an asset. */
  changeSupply(action: string, span: SourceLocation): void {
    this.permissions.forbid(READ_ONLY, action, span);
    this.effects.supplyChanges++;
  }

  bind(name: Ast.Name, local: Local): void {
    const first = this.scopes.add(name.text, local);
    if (first) this.report(duplicateLocal(name, declarationSpan(first)));
    this.checker.observer?.binds?.(this, name, local);
  }

  declare(
    name: Ast.Name,
    declared: Qualified,
    holding: Holding,
    role: "local" | "loop" = "local",
  ): Variable {
    const variable = this.createVariable(name, declared, holding, role);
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
      declaration: name,
      quantity,
      type,
      role,
      mayBeVacant: false,
    };
    this.holdings.set(variable, holding);
    this.permissions.zone?.own.add(variable);
    this.uses.mentioned.push(variable);
    return variable;
  }
}
