import type { Variable } from "../../core/program.ts";
import { demote, isAsset, recordOf, withDefaultQuantity } from "../../core/type-facts.ts";
import { ETHER } from "../../core/types.ts";
import type { Type } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import { DETACHED } from "../context.ts";
import type { Context, Zone } from "../context.ts";
import { expectType } from "../expressions/coerce.ts";
import { fieldOf } from "../members.ts";
import { paymentOutsideEntry } from "../problems/permissions.ts";
import { UNSURE } from "../state/holding.ts";
import { readPlace } from "./access.ts";
import { extend, pathTo } from "./path.ts";
import type { Path } from "./path.ts";
import { declareTemporary } from "./temporary.ts";

/** Whether `node` is the built-in `name`, such as `msg`, and not a variable that hides it. */
export function isBuiltinName(cx: Context, node: Ast.Expression, name: string): boolean {
  return (
    node.kind === "name" && node.text === name && !cx.lookUp(name) && !cx.home.values.has(name)
  );
}

export function isPayment(cx: Context, node: Ast.Expression): boolean {
  return (
    node.kind === "member" && node.name.text === "value" && isBuiltinName(cx, node.target, "msg")
  );
}

function lastName(node: Ast.Expression): Ast.Name {
  if (node.kind === "member") return node.name;
  return { text: node.kind === "name" ? node.text : "", span: node.span };
}

function rootVariable(cx: Context, node: Ast.Expression): Variable | undefined {
  const field = (name: string): Variable | undefined => {
    const declaration = cx.home.values.get(name);
    return declaration?.kind === "field" ? fieldOf(cx.checker, cx.home, declaration) : undefined;
  };
  if (node.kind === "member")
    return isBuiltinName(cx, node.target, "this") ? field(node.name.text) : undefined;
  if (node.kind !== "name") return undefined;
  const local = cx.lookUp(node.text);
  if (!local) return field(node.text);
  return "variable" in local ? local.variable : undefined;
}

/** The type of the place that `node` names, if it names one. This checks nothing. */
export function placeType(cx: Context, node: Ast.Expression): Type | undefined {
  const evaluated = cx.evaluated.get(node);
  if (evaluated) return evaluated.type;
  const variable = rootVariable(cx, node);
  if (variable) {
    cx.checker.observer?.considers?.(lastName(node), { variable });
    return variable.type;
  }
  if (isPayment(cx, node)) return ETHER;
  if (node.kind !== "member" && node.kind !== "index") return undefined;
  const parent = placeType(cx, node.target);
  if (!parent) return undefined;
  if (node.kind === "member")
    return recordOf(parent)?.fields.find(({ name }) => name === node.name.text)?.type;
  return parent.kind === "map" && node.selector.kind === "value" ? parent.value : undefined;
}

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
    if (root.role === "field") cx.forbid(DETACHED, `use the field \`${root.name}\``, node.span);
    if (root.type.kind === "unknown") cx.spoil();
    cx.touch(root);
    const text = node.kind === "member" ? `this.${root.name}` : root.name;
    cx.checker.observer?.reaches?.(cx, lastName(node), { variable: root }, pathTo(root, node.span));
    return pathTo(moving ? root : captured(cx, cx.zone, root, node), node.span, text);
  }
  if (node.kind !== "member" && node.kind !== "index") return undefined;
  const parent = resolveKnownPath(cx, node.target, moving);
  return parent && stepInto(cx, parent, node);
}

/** Goes one field or key further, if `node` names one. */
export function stepInto(
  cx: Context,
  parent: Path,
  node: Ast.ExpressionOf<"member" | "index">,
): Path | undefined {
  if (node.kind === "member") {
    const field = recordOf(parent.type)?.fields.find(({ name }) => name === node.name.text);
    if (!field) return undefined;
    const path = extend(parent, { kind: "field", name: field.name, type: field.type }, node.span);
    cx.checker.observer?.reaches?.(cx, node.name, { field, record: parent.type }, path);
    return path;
  }
  if (parent.type.kind !== "map" || node.selector.kind !== "value") return undefined;
  const key = expectType(cx, node.selector.value, demote(parent.type.key)).core;
  return extend(parent, { kind: "key", key, type: parent.type.value }, node.span);
}

export function usePayment(cx: Context, { span }: Ast.Expression): Variable {
  if (!cx.payment) {
    cx.report(paymentOutsideEntry(span, cx.home.contract !== undefined && cx.role !== "view"));
    return cx.createVariable(
      { text: "msg.value", span },
      withDefaultQuantity(ETHER),
      UNSURE,
      "payment",
    );
  }
  cx.payment.usedAt ??= span;
  cx.touch(cx.payment.variable);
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
  const copy =
    zone.captures.copies.get(outer) ??
    declareTemporary(cx, variable.name, readPlace(cx, pathTo(outer, node.span)));
  zone.captures.copies.set(outer, copy);
  cx.zone?.own.delete(copy.variable);
  return copy.variable;
}

/** Whether `node` is a place that holds an asset which a lambda around this point has captured. */
export function isCapturedAsset(cx: Context, node: Ast.Expression): boolean {
  if (cx.zone?.kind !== "lambda") return false;
  const root = rootVariable(cx, node);
  if (root) return isAsset(root.type) && !cx.zone.own.has(root);
  return (
    isPayment(cx, node) ||
    ((node.kind === "member" || node.kind === "index") && isCapturedAsset(cx, node.target))
  );
}
