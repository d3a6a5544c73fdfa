import type { SourceLocation } from "../../../text/span.ts";
import type { Declaration, Variable } from "../../core/program.ts";
import type * as Ast from "../../syntax/ast.ts";
import { forbiddenInInvariant } from "../problems/invariants.ts";
import { forbidden } from "../problems/permissions.ts";
import type { Restricted } from "../problems/permissions.ts";
import type { Problem } from "../problems/problem.ts";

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

/** The code that cannot see the contract. */
export const OUTSIDE_CONTRACT: readonly Restricted[] = ["transformer", "constant"];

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

/** What the code at one point of a body may do. */
export class Permissions {
  zone?: Zone;
  /** It has the rights of a view, under another name. */
  isInvariant = false;

  constructor(
    readonly role: Role,
    private readonly report: (diagnostic: Problem) => void,
  ) {}

  inZone<Result>(kind: Zone["kind"], check: () => Result, captures?: Zone["captures"]): Result {
    const outer = this.zone;
    this.zone = { kind, outer, own: new Set(), captures };
    const result = check();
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
  forbid(kinds: readonly Restricted[], action: string, span: SourceLocation): void {
    const where = this.restriction(kinds);
    if (where === "view" && this.isInvariant) this.report(forbiddenInInvariant(span, action));
    else if (where) this.report(forbidden(span, where, action));
  }
}
