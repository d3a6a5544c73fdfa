import type * as Ast from "../../syntax/ast.ts";
import { routinesNamed } from "../calls/call.ts";
import type { Context } from "../context.ts";
import { placeType } from "../places/resolve-path.ts";

/** Whether `_` occurs in it, other than inside a filter that has a `_` of its own. */
export function usesPlaceholder(node: Ast.Expression): boolean {
  const inSelector = (selector: Ast.Selector): boolean =>
    selector.kind === "value"
      ? usesPlaceholder(selector.value)
      : selector.kind === "filter" && !!selector.name && usesPlaceholder(selector.condition);
  switch (node.kind) {
    case "name":
      return node.text === "_";
    case "list":
    case "set":
      return node.items.some(usesPlaceholder);
    case "record":
      return node.fields.some(({ value }) => usesPlaceholder(value));
    case "member":
      return usesPlaceholder(node.target);
    case "index":
    case "in":
      return usesPlaceholder(node.target) || inSelector(node.selector);
    case "call":
      return [node.callee, ...node.args].some(usesPlaceholder);
    case "new":
      return node.args?.some(usesPlaceholder) ?? false;
    case "not":
    case "total":
      return usesPlaceholder(node.operand);
    case "binary":
      return usesPlaceholder(node.left) || usesPlaceholder(node.right);
    case "if":
      return [node.condition, node.whenTrue, node.whenFalse].some(usesPlaceholder);
    case "let":
      return usesPlaceholder(node.value) || usesPlaceholder(node.body);
    case "lambda":
      return usesPlaceholder(node.body);
    default:
      return false;
  }
}

export function namesCallable(cx: Context, node: Ast.Expression): boolean {
  if (placeType(cx, node)) return false;
  return (
    routinesNamed(cx, node) !== undefined ||
    (node.kind === "name" && cx.lookUp(node.text) !== undefined)
  );
}

/** A call without `_` gets it as its last argument. A routine's bare name is such a call. */
export function withPlaceholder(cx: Context, node: Ast.Expression): Ast.Expression {
  if (usesPlaceholder(node)) return node;
  const hole: Ast.Expression = { kind: "name", text: "_", span: node.span };
  if (node.kind === "call" || node.kind === "new")
    return { ...node, args: [...(node.args ?? []), hole] };
  return namesCallable(cx, node)
    ? { kind: "call", callee: node, typeArgs: [], args: [hole], span: node.span }
    : node;
}
