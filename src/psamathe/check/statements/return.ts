import type { SourceLocation } from "../../../text/span.ts";
import type { Expression, Statement, Variable } from "../../core/program.ts";
import { isAsset } from "../../core/type-facts.ts";
import type { Qualified } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import type { Head } from "../checked-declarations.ts";
import type { Context } from "../context.ts";
import { checkEmptied, checkFields } from "../exits.ts";
import { expectFitting } from "../expressions/expect.ts";
import { read } from "../expressions/infer.ts";
import { movePlace } from "../places/access.ts";
import { pathTo } from "../places/path.ts";
import { inspect } from "../places/track.ts";
import { resultOverwritten } from "../problems/losses.ts";
import type { Exit } from "../problems/losses.ts";
import { missingReturn } from "../problems/mismatches.ts";
import { returnWithoutValue, unwantedResult } from "../problems/misuses.ts";
import { EXITS, OCCASIONS, SUBJECTS } from "../problems/phrases.ts";
import { wrongQuantity } from "../problems/quantities.ts";
import { findMisfit } from "../state/fit.ts";
import { isDroppable, joinHoldings } from "../state/holding.ts";
import type { Holding } from "../state/holding.ts";
import type { Outcome } from "../state/holdings.ts";
import { warnIfDivisionMeant } from "./floor-division.ts";

/** The routine being checked, and what its exits have left so far. */
export interface Frame {
  readonly declaration: Ast.RoutineDeclaration;
  readonly head: Head;
  readonly references: ReadonlySet<Variable>;
  readonly leaves: Map<Variable, Holding>;
  /** Judged at the end, when it is known whether the routine uses `msg.value` at all. */
  readonly payments: { readonly holding: Holding; readonly exit: Exit }[];
  /** The innermost loop around the statement. */
  readonly loop?: Loop;
  /** It has a statement with a syntax error, which may have been a `return`. */
  hasSyntaxError: boolean;
}

/** One round of a loop that is being checked, and what its jumps have left so far. */
export interface Loop {
  /** How many loops it is in, itself included. */
  readonly nesting: number;
  /** How many scopes are outside it. */
  readonly outerScopes: number;
  /** The holdings at the start of the round. */
  readonly mark: number;
  readonly jumps: Record<"break" | "continue", Outcome[]>;
}

type Leaving =
  | Ast.StatementOf<"return">
  | { readonly kind: "end"; readonly span: SourceLocation; readonly value?: undefined };

export function checkReturn(cx: Context, frame: Frame, leaving: Leaving): Statement[] {
  const { span } = leaving;
  const { name } = frame.declaration;
  const isScript = cx.permissions.role === "transaction" && !cx.namespace.contract;
  const exit = {
    span,
    when: EXITS.routine(isScript ? undefined : name.text, leaving.kind === "return"),
  };
  const value = cx.step(() => resultOf(cx, frame, leaving, exit));
  // Nothing is known in code that never runs, and callers must not inherit that.
  if (!cx.holdings.reachable) return [];

  for (const variable of cx.scopes.variables()) {
    const holding = cx.holdings.get(variable);
    if (frame.references.has(variable)) {
      frame.leaves.set(
        variable,
        joinHoldings(frame.leaves.get(variable) ?? holding, holding, variable.type),
      );
    } else {
      checkEmptied(cx, variable, holding, exit);
    }
  }
  if (cx.payment) frame.payments.push({ holding: cx.holdings.get(cx.payment.variable), exit });
  checkFields(cx, span, OCCASIONS.exit(exit.when));
  cx.holdings.reachable = false;
  return leaving.kind === "end" && !value ? [] : [{ kind: "return", value, span }];
}

function resultOf(cx: Context, frame: Frame, leaving: Leaving, exit: Exit): Expression | undefined {
  const { head, declaration } = frame;
  const { result } = cx;
  if (!head.result) {
    if (leaving.value) cx.report(unwantedResult(leaving.value.span));
    return leaving.value && read(cx, leaving.value).core;
  }
  if (leaving.value) {
    const { core } = expectFitting(
      cx,
      leaving.value,
      head.result,
      SUBJECTS.result,
      declaration.isInvariant ? undefined : declaration.result?.type.span,
    );
    warnIfDivisionMeant(cx, leaving.value, core);
    if (result && !isDroppable(cx.holdings.get(result), result.type)) {
      cx.uses.mentioned.push(result);
      cx.report(resultOverwritten(leaving.span, { ...result, holding: cx.holdings.get(result) }));
    }
    return core;
  }
  if (result) return namedResult(cx, result, head.result, exit);
  if (leaving.kind === "return") cx.report(returnWithoutValue(leaving.span, head.result.type));
  else if (!frame.hasSyntaxError && head.result.type.kind !== "unknown")
    cx.report(missingReturn(leaving.span, declaration.name, head.result.type));
  return undefined;
}

function namedResult(cx: Context, result: Variable, declared: Qualified, exit: Exit): Expression {
  const path = pathTo(result, result.span);
  const { place, holding } = inspect(cx, path);
  const misfit = findMisfit(holding, result.type, declared);
  if (misfit)
    cx.report(
      wrongQuantity(
        exit.span,
        SUBJECTS.namedResult(result.name),
        misfit,
        OCCASIONS.exit(exit.when),
        result.span,
      ),
    );
  if (!isAsset(result.type)) return { kind: "read", place, type: result.type, span: result.span };
  // An empty result is a result, so an earlier move out of it is no mistake.
  cx.holdings.set(result, { ...holding, movedAt: undefined });
  return movePlace(cx, path).core;
}
