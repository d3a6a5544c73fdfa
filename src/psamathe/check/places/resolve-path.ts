import type { Statement, Variable } from "../../core/program.ts";
import { demote, isList, recordOf, withDefaultQuantity } from "../../core/type-facts.ts";
import { ETHER, NAT } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import { OUTSIDE_CONTRACT } from "../body/permissions.ts";
import type { Zone } from "../body/permissions.ts";
import type { Context } from "../context.ts";
import { expectType } from "../expressions/expect.ts";
import { read } from "../expressions/infer.ts";
import { paymentOutsideEntry } from "../problems/permissions.ts";
import { ACTIONS } from "../problems/phrases.ts";
import { AFTER_ERROR } from "../state/holding.ts";
import { declareCopy } from "./copy.ts";
import { extend, pathTo } from "./path.ts";
import type { Path } from "./path.ts";
import {
  asPositional,
  isPayment,
  lastName,
  placeType,
  rootVariable,
  wholeOf,
} from "./place-type.ts";
import { keepInTemporary } from "./temporary.ts";

/** Checks the keys of a place, in order. `moving` is set where its asset is about to move. */
export function resolvePath(cx: Context, node: Ast.Expression, moving = false): Path | undefined {
  return placeType(cx, node) && resolveKnownPath(cx, node, moving);
}

function resolveKnownPath(cx: Context, node: Ast.Expression, moving: boolean): Path | undefined {
  const evaluated = cx.evaluated.get(node);
  if (evaluated) return evaluated;
  if (isPayment(cx, node)) {
    const payment = pathTo(usePayment(cx, node), node.span);
    cx.checker.observer?.reaches?.(cx, lastName(node), { variable: payment.root }, payment);
    return payment;
  }
  const root = rootVariable(cx, node);
  if (root) {
    if (root.role === "field")
      cx.permissions.forbid(OUTSIDE_CONTRACT, ACTIONS.useField(root.name), node.span);
    if (root.type.kind === "unknown") cx.reporter.suppressFollowUps();
    cx.uses.mentioned.push(root);
    const text = node.kind === "member" ? `this.${root.name}` : root.name;
    cx.checker.observer?.reaches?.(cx, lastName(node), { variable: root }, pathTo(root, node.span));
    return pathTo(moving ? root : captured(cx, cx.permissions.zone, root, node), node.span, text);
  }
  const whole = wholeOf(node);
  const parent = whole && resolveKnownPath(cx, whole, moving);
  return parent && stepInto(cx, parent, node);
}

/** Goes one field, key or position further, if `node` names one. */
export function stepInto(cx: Context, parent: Path, node: Ast.Expression): Path | undefined {
  const positional = asPositional(node);
  if (positional && isList(parent.type)) {
    const key = expectType(cx, positional.position, NAT).core;
    return extend(parent, { kind: "position", key, type: parent.type.element.type }, node.span);
  }
  if (node.kind === "member") {
    const field = recordOf(parent.type)?.fields.find(({ name }) => name === node.name.text);
    if (!field) return undefined;
    const path = extend(parent, { kind: "field", name: field.name, type: field.type }, node.span);
    cx.checker.observer?.reaches?.(cx, node.name, { field, record: parent.type }, path);
    return path;
  }
  if (parent.type.kind !== "map" || node.kind !== "index" || node.selector.kind !== "value")
    return undefined;
  const key = expectType(cx, node.selector.value, demote(parent.type.key)).core;
  return extend(parent, { kind: "key", key, type: parent.type.value }, node.span);
}

export function usePayment(cx: Context, { span }: Ast.Expression): Variable {
  if (!cx.payment) {
    cx.report(
      paymentOutsideEntry(
        span,
        cx.namespace.contract !== undefined && cx.permissions.role !== "view",
      ),
    );
    return cx.createVariable(
      { text: "msg.value", span },
      withDefaultQuantity(ETHER),
      AFTER_ERROR,
      "payment",
    );
  }
  cx.payment.usedAt ??= span;
  cx.uses.mentioned.push(cx.payment.variable);
  return cx.payment.variable;
}

/** Inside a lambda, an outer variable that may change before the lambda runs stands for a copy. */
function captured(
  cx: Context,
  zone: Zone | undefined,
  variable: Variable,
  node: Ast.Expression,
): Variable {
  if (!zone || zone.own.has(variable)) return variable;
  const outer = captured(cx, zone.outer, variable, node);
  if (!zone.captures?.needsCopy(outer)) return outer;
  const copy = zone.captures.copies.get(outer) ?? declareCopy(cx, pathTo(outer, node.span));
  zone.captures.copies.set(outer, copy);
  cx.holdings.keepAcrossBranches(copy.variable);
  cx.permissions.zone?.own.delete(copy.variable);
  return copy.variable;
}

/** The place that `node` names, or else a temporary with its value. */
export function pathOrTemporary(cx: Context, setup: Statement[], node: Ast.Expression): Path {
  return resolvePath(cx, node) ?? keepInTemporary(cx, setup, "value", read(cx, node));
}
