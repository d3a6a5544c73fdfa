import type { Block, Expression, Parameter, Statement, TypeNode } from "../ast.ts";
import { STATEMENT_NODES } from "../node-kinds.ts";
import { readExpressionStatement } from "./expression-statement.ts";
import { readExpression, readExpressions } from "./expressions.ts";
import { readFlow } from "./flows.ts";
import { after, child, find, items, kindIn, nameOf, type Node } from "./node.ts";
import type { Reading } from "./reading.ts";
import { readAnnotation } from "./types.ts";
import { unreadable } from "./unreadable.ts";

export function readBlock(node: Node, reading: Reading): Block {
  return { statements: readStatements(items(node), reading), span: node.span };
}

export function readStatements(nodes: readonly Node[], reading: Reading): Statement[] {
  return nodes.filter((node) => node.kind !== ";").map((node) => readStatement(node, reading));
}

function readStatement(node: Node, reading: Reading): Statement {
  const { span } = node;
  if (reading.placeholders.has(span.from)) return unreadable(reading.text, span, "statement");
  const part = (index: number): Expression => readExpression(child(node, index), reading);
  switch (kindIn(STATEMENT_NODES, node)) {
    case "FlowStatement":
      return readFlow(node, reading);
    case "VarStatement": {
      const declared = { name: nameOf(child(node, 1)), ...readAnnotation(node, reading) };
      return { kind: "var", ...declared, ...(find(node, ":=") && { value: part(-1) }), span };
    }
    case "AssignStatement":
      return { kind: "assign", target: part(0), value: part(2), span };
    case "OnlyWhenStatement":
      return { kind: "onlyWhen", condition: part(2), span };
    case "TryStatement": {
      const reason = find(node, "CatchParameter");
      return {
        kind: "try",
        body: readBlock(child(node, 1), reading),
        ...(reason && { reason: readReason(reason, reading) }),
        handler: readBlock(child(node, -1), reading),
        span,
      };
    }
    case "ForStatement":
      return {
        kind: "for",
        name: nameOf(child(node, 1)),
        over: part(3),
        ...(find(node, "..") && { until: part(5) }),
        body: readBlock(child(node, -1), reading),
        span,
      };
    case "BreakStatement":
      return { kind: "break", span };
    case "ContinueStatement":
      return { kind: "continue", span };
    case "RevertStatement":
      return { kind: "revert", ...(node.children.length > 3 && { message: part(2) }), span };
    case "ReturnStatement":
      return { kind: "return", ...(node.children.length > 1 && { value: part(1) }), span };
    case "EmitStatement": {
      const args = readExpressions(child(node, 2), reading);
      return { kind: "emit", event: nameOf(child(node, 1)), args, span };
    }
    case "PassStatement":
      return { kind: "pass", span };
    case "PackStatement":
      return { kind: "pack", span };
    case "UnpackStatement":
      return { kind: "unpack", field: nameOf(child(node, 2)), span };
    case "ExpressionStatement":
      return readIfOrExpression(child(node, 0), reading);
  }
}

function readIfOrExpression(node: Node, reading: Reading): Statement {
  if (node.kind !== "IfBlocks") return readExpressionStatement(node, reading);
  const otherwise = after(node, "else");
  return {
    kind: "if",
    condition: readExpression(child(node, 1), reading),
    whenTrue: readBlock(child(node, 2), reading),
    ...(otherwise && { whenFalse: readElse(otherwise, reading) }),
    span: node.span,
  };
}

function readElse(node: Node, reading: Reading): Block {
  if (node.kind === "Block") return readBlock(node, reading);
  return { statements: [readIfOrExpression(node, reading)], span: node.span };
}

function readReason(node: Node, reading: Reading): Parameter {
  const name = nameOf(child(node, 1));
  const { span } = name;
  const implied: TypeNode = { kind: "named", name: { text: "string", span }, args: [], span };
  const { type = implied } = readAnnotation(node, reading);
  return { name, type, span: { ...span, to: type.span.to } };
}
