import type * as Ast from "./ast.ts";

/** The expressions directly inside one, in the order of the text. */
export function childrenOf(node: Ast.Expression): Ast.Expressions {
  switch (node.kind) {
    case "invalid":
    case "number":
    case "hex":
    case "string":
    case "bool":
    case "emptyval":
    case "name":
      return [];
    case "list":
    case "set":
      return node.items;
    case "record":
      return node.fields.map(({ value }) => value);
    case "member":
      return [node.target];
    case "index":
      return [node.target, ...inSelector(node.selector)];
    case "in":
      return [...inSelector(node.selector), node.target];
    case "call":
      return [node.callee, ...node.args];
    case "new":
      return node.args ?? [];
    case "yields":
      return [node.call];
    case "not":
    case "total":
      return [node.operand];
    case "binary":
      return [node.left, node.right];
    case "if":
      return [node.condition, node.whenTrue, node.whenFalse];
    case "let":
      return [node.value, node.body];
    case "lambda":
      return [node.body];
  }
}

function inSelector(selector: Ast.Selector): Ast.Expressions {
  switch (selector.kind) {
    case "everything":
      return [];
    case "value":
      return [selector.value];
    case "filter":
      return [selector.condition];
  }
}
