import type { Expression, NamedType, TypeNode } from "./ast.ts";

/**
 * The type that is spelt like this expression: `T`, `C.T` or `Box[T]`. Only the checker can tell
 * which of the two is meant in `total Box[Gem]` or `new Box[Gem]`.
 */
export function expressionAsType(expression: Expression): TypeNode | undefined {
  return expression.kind === "invalid" ? expression : asNamedType(expression);
}

function asNamedType(expression: Expression): NamedType | undefined {
  const { span } = expression;
  switch (expression.kind) {
    case "name":
      return (
        expression.type ?? { kind: "named", name: { text: expression.text, span }, args: [], span }
      );
    case "member": {
      const { target, name } = expression;
      if (target.kind !== "name") return undefined;
      const owner = { text: target.text, span: target.span };
      return { kind: "named", owner, name, args: [], span };
    }
    case "index": {
      const { target, selector } = expression;
      const generic = asNamedType(target);
      if (!generic || generic.args.length > 0 || selector.kind !== "value") return undefined;
      const argument = expressionAsType(selector.value);
      return argument && { ...generic, args: [argument], span };
    }
    case "invalid":
    case "number":
    case "hex":
    case "string":
    case "bool":
    case "emptyval":
    case "list":
    case "set":
    case "record":
    case "call":
    case "new":
    case "yields":
    case "not":
    case "total":
    case "binary":
    case "in":
    case "if":
    case "let":
    case "lambda":
      return undefined;
  }
}
