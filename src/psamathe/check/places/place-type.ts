// What an expression names, as far as that shows without checking it.

import type { Variable } from "../../core/program.ts";
import { isAsset, recordOf } from "../../core/type-facts.ts";
import { ETHER } from "../../core/types.ts";
import type { Type } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import type { Context } from "../context.ts";
import { fieldOf } from "../members.ts";

/** Whether `node` is the built-in `name`, such as `msg`, and not a variable that hides it. */
export function isBuiltinName(cx: Context, node: Ast.Expression, name: string): boolean {
  return (
    node.kind === "name" &&
    node.text === name &&
    !cx.scopes.lookUp(name) &&
    !cx.namespace.values.has(name)
  );
}

export function isPayment(cx: Context, node: Ast.Expression): boolean {
  return (
    node.kind === "member" && node.name.text === "value" && isBuiltinName(cx, node.target, "msg")
  );
}

export function lastName(node: Ast.Expression): Ast.Name {
  if (node.kind === "member") return node.name;
  return { text: node.kind === "name" ? node.text : "", span: node.span };
}

export function rootVariable(cx: Context, node: Ast.Expression): Variable | undefined {
  const field = (name: string): Variable | undefined => {
    const declaration = cx.namespace.values.get(name);
    return declaration?.kind === "field"
      ? fieldOf(cx.checker, cx.namespace, declaration)
      : undefined;
  };
  if (node.kind === "member")
    return isBuiltinName(cx, node.target, "this") ? field(node.name.text) : undefined;
  if (node.kind !== "name") return undefined;
  const local = cx.scopes.lookUp(node.text);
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

/** Whether `node` is a place with an asset that a lambda, or a filter inside one, can only look at. */
export function isCapturedAsset(cx: Context, node: Ast.Expression): boolean {
  const { zone } = cx.permissions;
  if (!zone || zone.kind === "stage" || !cx.permissions.restriction(["lambda"])) return false;
  const root = rootVariable(cx, node);
  if (root) return isAsset(root.type) && !zone.own.has(root);
  return (
    isPayment(cx, node) ||
    ((node.kind === "member" || node.kind === "index") && isCapturedAsset(cx, node.target))
  );
}
