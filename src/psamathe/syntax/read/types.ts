import { spanning } from "../../../text/span.ts";
import type { NamedType, Parameter, Quantity, TypeNode, Written } from "../ast.ts";
import { TYPE_NODES } from "../node-kinds.ts";
import { syntaxError } from "../syntax-error.ts";
import { after, child, find, items, kindIn, nameOf, type Node } from "./node.ts";
import type { Reading } from "./reading.ts";

export function readType(node: Node, reading: Reading): TypeNode {
  const { span } = node;
  const part = (index: number): TypeNode => readType(child(node, index), reading);
  switch (kindIn(TYPE_NODES, node)) {
    case "QuantifiedType":
      return quantified(readQuantity(child(node, 0)), part(1), reading);
    case "ParenthesizedType":
      return { ...part(1), span };
    case "CollectionType": {
      const word = child(node, 0).kind;
      const form = word === "set" || word === "option" ? word : "list";
      return { kind: "collection", form, element: part(1), span };
    }
    case "MapType": {
      const form = child(node, 0).kind === "map" ? "map" : "linking";
      return { kind: "map", form, key: part(1), value: part(3), span };
    }
    case "RecordType":
      return { kind: "record", fields: readParameters(node, reading), span };
    case "LambdaType":
      return { kind: "lambda", parameter: part(0), result: part(2), span };
    case "NamedType":
      return readNamedType(node, reading);
  }
}

function quantified(quantity: Written<Quantity>, base: TypeNode, reading: Reading): TypeNode {
  if (base.quantity) {
    reading.report(
      syntaxError(base.quantity.span, "A type has at most one quantity.", {
        label: "a second quantity",
        related: [{ span: quantity.span, message: "the first" }],
      }),
    );
  }
  return { ...base, quantity, span: spanning(quantity.span, base.span) };
}

/** Also reads the type in a `new` expression. */
export function readNamedType(node: Node, reading: Reading): NamedType {
  const first = child(node, node.kind === "NewExpression" ? 1 : 0);
  const second = after(node, ".");
  const args = readTypes(find(node, "TypeArguments"), reading);
  const span = { ...first.span, to: node.span.to };
  return second
    ? { kind: "named", owner: nameOf(first), name: nameOf(second), args, span }
    : { kind: "named", name: nameOf(first), args, span };
}

export function readTypes(list: Node | undefined, reading: Reading): TypeNode[] {
  return items(list).map((type) => readType(type, reading));
}

/** The optional `: T` among the children of `node`. */
export function readAnnotation(node: Node, reading: Reading): { readonly type?: TypeNode } {
  const type = after(node, ":");
  return type ? { type: readType(type, reading) } : {};
}

export function readQuantity({ kind, span }: Node): Written<Quantity> {
  const isOwnName = kind === "empty" || kind === "nonempty" || kind === "any" || kind === "every";
  return { value: isOwnName ? kind : "one", span };
}

export function readParameter(node: Node, reading: Reading): Parameter {
  const indexed = find(node, "indexed");
  const name = nameOf(child(node, 0));
  const parameter = { name, type: readType(child(node, 2), reading), span: node.span };
  return indexed ? { ...parameter, indexed: indexed.span } : parameter;
}

export function readParameters(list: Node | undefined, reading: Reading): Parameter[] {
  return items(list).map((parameter) => readParameter(parameter, reading));
}
