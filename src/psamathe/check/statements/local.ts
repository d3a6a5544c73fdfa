import type { SourceLocation } from "../../../text/span.ts";
import type { Declaration, Statement } from "../../core/program.ts";
import { withDefaultQuantity } from "../../core/type-facts.ts";
import { UNKNOWN } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import type { Context } from "../context.ts";
import { expectFitting, expectType } from "../expressions/expect.ts";
import { infer } from "../expressions/infer.ts";
import { bindLambda } from "../expressions/lambda.ts";
import { typeUnclear } from "../problems/mismatches.ts";
import { SUBJECTS } from "../problems/phrases.ts";
import { EMPTY, withoutHistory } from "../state/holding.ts";
import { resolveType } from "../types/resolve-type.ts";
import { warnIfDivisionMeant } from "./floor-division.ts";

/** A `var` statement, or the head of a `let`. */
export interface LocalNode {
  readonly name: Ast.Name;
  readonly type?: Ast.TypeNode;
  readonly value?: Ast.Expression;
  readonly span: SourceLocation;
}

export function checkLocal(cx: Context, node: LocalNode): Statement[] {
  if (node.value?.kind === "lambda") return bindLambda(cx, node.name, node.type, node.value);
  return [node.value ? declareWithValue(cx, node, node.value) : declareEmpty(cx, node)];
}

function declareEmpty(cx: Context, { name, type, span }: LocalNode): Declaration {
  if (!type) cx.report(typeUnclear(name.span, name.text));
  const variable = cx.declare(
    name,
    type ? resolveType(cx, type) : withDefaultQuantity(UNKNOWN),
    EMPTY,
  );
  return { kind: "declare", variable, span };
}

function declareWithValue(
  cx: Context,
  { name, type, span }: LocalNode,
  node: Ast.Expression,
): Declaration {
  const declared = type && resolveType(cx, type);
  const value = !declared
    ? infer(cx, node, { mode: "keep" })
    : type.quantity
      ? expectFitting(cx, node, declared, SUBJECTS.value, type.span)
      : expectType(cx, node, declared.type, type.span);
  warnIfDivisionMeant(cx, node, value.core);
  const holding = { ...withoutHistory(value.holding), filledAt: node.span };
  const variable = cx.declare(name, declared ?? withDefaultQuantity(value.type), holding);
  if (holding.quantity !== "one") variable.mayBeVacant = true;
  return { kind: "declare", variable, value: value.core, span };
}
