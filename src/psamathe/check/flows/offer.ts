// Ether and tokens that flow into a call of another contract.
import type { Spelling } from "../../core/flow.ts";
import type { Expression, Variable } from "../../core/program.ts";
import { isToken } from "../../core/type-facts.ts";
import type { Type } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import { isExchange, receiverOf } from "../calls/external.ts";
import { calleeName, routinesNamed } from "../calls/overloads.ts";
import type { Callee } from "../checker.ts";
import { Context } from "../context.ts";
import type { Checked } from "../expressions/checked.ts";
import { movePlace } from "../places/access.ts";
import { pathTo } from "../places/path.ts";
import { tokenIntoDeployment } from "../problems/payments.ts";
import { lookUpType } from "../types/resolve-type.ts";

/** The call of a stage, without its `yields`. */
export function callIn(stage: Ast.Expression): Ast.Expression {
  return stage.kind === "yields" ? callIn(stage.call) : stage;
}

/** The contract that the stage calls a transaction of, or deploys. */
function calleeOf(cx: Context, call: Ast.Expression): Callee | undefined {
  if (call.kind === "new") {
    const found = lookUpType(cx, call.type);
    const isContract = found && "type" in found && found.type.kind === "contract";
    const namespace = isContract ? cx.namespace.file.contracts.get(call.type.name.text) : undefined;
    return namespace && { namespace, declaration: namespace.onCreate };
  }
  if (call.kind !== "call" || call.callee.kind !== "member" || routinesNamed(cx, call.callee))
    return undefined;
  const namespace = receiverOf(cx, call.callee.target);
  const overloads = namespace?.routines.get(call.callee.name.text) ?? [];
  const declaration =
    overloads.find(({ parameters }) => parameters.length === call.args.length) ?? overloads[0];
  return namespace && declaration?.role === "transaction" ? { namespace, declaration } : undefined;
}

function isRawCall(cx: Context, call: Ast.Expression): boolean {
  if (call.kind !== "call" || calleeName(cx, call.callee)?.text !== "call") return false;
  const isLambda = "lambda" in (cx.scopes.lookUp("call") ?? {});
  return !isLambda && !routinesNamed(cx, call.callee) && !cx.namespace.file.contracts.has("call");
}

/** Whether such an element goes along with the stage's call, and not among its arguments. */
export function isOffered(cx: Context, stage: Ast.Expression, element: Type): boolean {
  if (element.kind !== "ether" && !isToken(element)) return false;
  const call = callIn(stage);
  return isRawCall(cx, call) || calleeOf(cx, call) !== undefined;
}

/** Moves the element into the call, whose arguments have been checked. */
export function withOffer(
  cx: Context,
  stage: Ast.Expression,
  result: Checked,
  element: Variable,
  from: Spelling,
): Checked {
  const { core } = result;
  const call = callIn(stage);
  const { quantity, movedAt, drainedAt } = cx.holdings.get(element);
  // An argument has handed it to a routine of this contract.
  const isGone = quantity === "empty" && (movedAt ?? drainedAt) !== undefined;
  if (isGone || (core.kind !== "deploy" && !isExchange(core))) return result;
  const callee = element.type.kind === "ether" ? calleeOf(cx, call) : undefined;
  if (callee) cx.checker.paidCalls.set(call, callee);
  if (core.kind === "deploy" && isToken(element.type))
    cx.report(tokenIntoDeployment(stage.span, element.type));
  const value = movePlace(cx, pathTo(element, stage.span)).core;
  return {
    ...result,
    core: { ...core, offer: { value, from, to: [cx.checker.textOf(call.span)] } },
  };
}

export function hasOffer(core: Expression): boolean {
  return "offer" in core && core.offer !== undefined;
}
