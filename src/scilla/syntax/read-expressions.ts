import type { Binding, Entry, Expression, Match, Name, Pattern } from "./ast.ts";
import { EXPRESSION_NODES } from "./node-kinds.ts";
import { after, all, child, find, kindIn, nameOf, type Node } from "./node.ts";
import { readLiteral } from "./read-literals.ts";
import { readType, readTyped } from "./read-types.ts";

export function readExpression(node: Node): Expression {
  const { span } = node;
  const body = (): Expression => readExpression(child(node, -1));
  switch (kindIn(EXPRESSION_NODES, node)) {
    case "Let":
      return { kind: "let", span, bindings: all(node, "Binding").map(readBinding), body: body() };
    case "Function":
      return { kind: "function", span, parameter: readTyped(child(node, 2)), body: body() };
    case "TypeFunction":
      return { kind: "typeFunction", span, variable: nameOf(child(node, 1)), body: body() };
    case "Application":
      return {
        kind: "application",
        span,
        name: nameOf(child(node, 0)),
        types: [],
        args: variablesIn(node).slice(1),
      };
    case "Instantiation":
      return {
        kind: "instantiation",
        span,
        name: nameOf(child(node, 1)),
        types: node.children.slice(2).map(readType),
        args: [],
      };
    case "Construction":
    case "Builtin": {
      const types = find(node, "TypeArguments")?.children.slice(1, -1).map(readType) ?? [];
      const parts = { span, types, args: variablesIn(node) };
      return node.kind === "Builtin"
        ? { kind: "builtin", name: nameOf(child(node, 1)), ...parts }
        : { kind: "construction", name: nameOf(child(node, 0)), ...parts };
    }
    case "Match":
      return readMatch(node, (arm) => readExpression(child(arm, -1)));
    case "Message":
      return { kind: "message", span, entries: all(node, "Entry").map(readEntry) };
    case "NumberLiteral":
    case "String":
    case "Hex":
    case "EmptyMap":
      return readLiteral(node);
  }
}

export function variablesIn(node: Node): Name[] {
  return all(node, "Variable").map(nameOf);
}

/** Of `let x : T = e`, in an expression or in a library. */
export function readBinding(node: Node): Binding {
  const annotation = after(node, ":");
  const value = readExpression(child(node, annotation ? 5 : 3));
  return { name: nameOf(child(node, 1)), annotation: annotation && readType(annotation), value };
}

export function readMatch<Body>(node: Node, readBody: (arm: Node) => Body): Match<Body> {
  const arms = all(node, "Arm").map((arm) => ({
    pattern: readPattern(child(arm, 1)),
    body: readBody(arm),
  }));
  return { kind: "match", span: node.span, subject: nameOf(child(node, 1)), arms };
}

function readEntry(node: Node): Entry {
  const value = child(node, -1);
  return {
    label: nameOf(child(node, 0)),
    value:
      value.kind === "Variable"
        ? { kind: "variable", span: value.span, name: nameOf(value) }
        : readLiteral(value),
  };
}

function readPattern(node: Node): Pattern {
  const { kind, span } = node;
  if (kind === "_") return { kind: "wildcard", span };
  if (kind === "Name") return { kind: "binder", span, name: nameOf(node) };
  if (kind === "ParenthesizedPattern") return readPattern(child(node, 1));
  return {
    kind: "constructor",
    span,
    name: nameOf(child(node, 0)),
    args: node.children.slice(1).map(readPattern),
  };
}
