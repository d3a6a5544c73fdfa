import type * as Ast from "../../syntax/ast.ts";
import { childrenOf } from "../../syntax/children.ts";
import { routinesNamed } from "../calls/overloads.ts";
import type { Context } from "../context.ts";
import { placeType } from "../places/place-type.ts";

/** Whether `_` occurs in it, other than inside a filter that has a `_` of its own. */
export function usesPlaceholder(node: Ast.Expression): boolean {
  if (node.kind === "name") return node.text === "_";
  const hasOwn = "selector" in node && node.selector.kind === "filter" && !node.selector.name;
  return (hasOwn ? [node.target] : childrenOf(node)).some(usesPlaceholder);
}

export function namesCallable(cx: Context, node: Ast.Expression): boolean {
  if (placeType(cx, node)) return false;
  return (
    routinesNamed(cx, node) !== undefined ||
    (node.kind === "name" && cx.scopes.lookUp(node.text) !== undefined)
  );
}

/** A call without `_` gets it as its last argument. A routine's bare name is such a call. */
export function withPlaceholder(cx: Context, node: Ast.Expression): Ast.Expression {
  if (usesPlaceholder(node)) return node;
  if (node.kind === "yields") return { ...node, call: withPlaceholder(cx, node.call) };
  const hole: Ast.Expression = { kind: "name", text: "_", span: node.span };
  if (node.kind === "call" || node.kind === "new")
    return { ...node, args: [...(node.args ?? []), hole] };
  return namesCallable(cx, node)
    ? { kind: "call", callee: node, typeArgs: [], args: [hole], span: node.span }
    : node;
}
