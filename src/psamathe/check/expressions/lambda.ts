import { lastCharacter } from "../../../text/span.ts";
import type { Declaration, Statement, Variable } from "../../core/program.ts";
import { sameType } from "../../core/type-name.ts";
import { walkExpression } from "../../core/walk.ts";
import type * as Ast from "../../syntax/ast.ts";
import { checkValueArguments } from "../calls/arguments.ts";
import type { Lambda } from "../checked-declarations.ts";
import type { Context } from "../context.ts";
import { checkFields, closeScope } from "../exits.ts";
import { afterSetup } from "../places/temporary.ts";
import { lambdaTooLarge } from "../problems/limits.ts";
import { wrongType } from "../problems/mismatches.ts";
import { notALambdaType } from "../problems/misuses.ts";
import { ACTIONS, EXITS, OCCASIONS, SUBJECTS } from "../problems/phrases.ts";
import { resolveType } from "../types/resolve-type.ts";
import { failed } from "./checked.ts";
import type { Checked } from "./checked.ts";
import { expectFitting } from "./expect.ts";
import { infer } from "./infer.ts";

/** A lambda's body is copied to each use, so lambdas that call lambdas could grow without bound. */
const MAX_EXPANDED_SIZE = 5000;

/** Checks the body once. The copies of what it captures are added to `setup`. */
export function checkLambda(
  cx: Context,
  setup: Statement[],
  node: Ast.ExpressionOf<"lambda">,
  needsCopy: (variable: Variable) => boolean,
  result?: Ast.TypeNode,
): Lambda {
  const copies = new Map<Variable, Declaration>();
  const { viewCalls, supplyChanges } = cx.effects;
  const declared = resolveType(cx, node.parameter.type);
  const check = (): Pick<Lambda, "parameter" | "body"> => {
    const parameter = cx.declare(node.parameter.name, declared, { quantity: declared.quantity });
    const body = result
      ? expectFitting(cx, node.body, resolveType(cx, result), SUBJECTS.result, result.span)
      : infer(cx, node.body, { mode: "move", allowsNothing: true });
    closeScope(cx, { span: lastCharacter(node.span), when: EXITS.lambda });
    if (declared.quantity !== "one") parameter.mayBeVacant = true;
    return { parameter, body };
  };
  const { parameter, body } = cx.inZone("lambda", check, { copies, needsCopy });
  setup.push(...copies.values());

  let size = 0;
  walkExpression(body.core, { expression: () => size++ });
  if (size > MAX_EXPANDED_SIZE) cx.report(lambdaTooLarge(node.span));
  return {
    parameter,
    body: size > MAX_EXPANDED_SIZE ? failed(node.span) : body,
    callsView: cx.effects.viewCalls > viewCalls,
    changesSupply: cx.effects.supplyChanges > supplyChanges,
  };
}

/** `var f := \x : T . e` */
export function bindLambda(
  cx: Context,
  name: Ast.Name,
  type: Ast.TypeNode | undefined,
  node: Ast.ExpressionOf<"lambda">,
): Statement[] {
  const setup: Statement[] = [];
  const written = type?.kind === "lambda" ? type : undefined;
  if (type && !written && type.kind !== "invalid") cx.report(notALambdaType(type.span));
  const lambda = checkLambda(cx, setup, node, () => true, written?.result);
  const promised = written && resolveType(cx, written.parameter).type;
  if (promised && promised.kind !== "unknown" && !sameType(promised, lambda.parameter.type)) {
    cx.report(
      wrongType(node.parameter.type.span, lambda.parameter.type, promised, written.parameter.span),
    );
  }
  cx.bind(name, { lambda, name });
  return setup;
}

export function applyLambda(
  cx: Context,
  node: Ast.ExpressionOf<"call">,
  name: Ast.Name,
  { parameter, body, callsView, changesSupply }: Lambda,
): Checked {
  const [argument] = checkValueArguments(cx, node, name, [parameter]) ?? [];
  if (!argument) return failed(node.span);
  if (changesSupply) cx.changeSupply(ACTIONS.callChangingSupply(name.text), node.span);
  if (callsView) {
    cx.effects.viewCalls++;
    checkFields(cx, node.span, OCCASIONS.lambdaCallsView);
  }
  const value = afterSetup(
    [{ kind: "declare", variable: parameter, value: argument.core, span: node.span }],
    body,
  );
  return { ...value, core: { ...value.core, span: node.span } };
}
