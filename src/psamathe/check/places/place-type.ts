// What an expression names, as far as that shows without checking it.

import type { Variable } from "../../core/program.ts";
import { isAsset, isList, recordOf } from "../../core/type-facts.ts";
import { ETHER } from "../../core/types.ts";
import type { Type } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import { expressionAsType } from "../../syntax/expression-as-type.ts";
import type { Context } from "../context.ts";
import { fieldOf } from "../members.ts";
import { lookUpType } from "../types/resolve-type.ts";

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

/** The type that `node` spells. A variable, field or constant wins over a type of the same name. */
export function namedTypeIn(cx: Context, node: Ast.Expression): Ast.NamedType | undefined {
  const type = placeType(cx, node) ? undefined : expressionAsType(node);
  if (type?.kind !== "named") return undefined;
  const first = (type.owner ?? type.name).text;
  return !cx.scopes.lookUp(first) && !cx.namespace.values.has(first) && lookUpType(cx, type)
    ? type
    : undefined;
}

/** `xs.at(i)`, as far as its spelling shows. Only the type of `list` tells it from a call of a contract. */
export interface Positional {
  readonly list: Ast.Expression;
  readonly position: Ast.Expression;
}

export function asPositional(node: Ast.Expression): Positional | undefined {
  if (node.kind !== "call" || node.args.length !== 1 || node.typeArgs.length > 0) return undefined;
  const {
    callee,
    args: [position],
  } = node;
  const isAt = callee.kind === "member" && callee.name.text === "at";
  return isAt && position ? { list: callee.target, position } : undefined;
}

/** What `node` is a field, an entry or an element of. */
export function wholeOf(node: Ast.Expression): Ast.Expression | undefined {
  return node.kind === "member" || node.kind === "index" ? node.target : asPositional(node)?.list;
}

/** Whether `node` is the variable of a loop, or a part of that. It gives only copies, as a constant does. */
export function isLoopVariable(cx: Context, node: Ast.Expression): boolean {
  const root = rootVariable(cx, node);
  if (root) return root.role === "loop";
  const whole = wholeOf(node);
  return whole !== undefined && isLoopVariable(cx, whole);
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
  const whole = wholeOf(node);
  const parent = whole && placeType(cx, whole);
  if (!parent) return undefined;
  if (node.kind !== "member" && node.kind !== "index")
    return isList(parent) ? parent.element.type : undefined;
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
  const whole = wholeOf(node);
  return isPayment(cx, node) || (whole !== undefined && isCapturedAsset(cx, whole));
}
