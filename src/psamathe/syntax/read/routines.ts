import type { Block, Name, RoutineDeclaration } from "../ast.ts";
import { fix, insert, replace, syntaxError } from "../syntax-error.ts";
import { readExpression } from "./expressions.ts";
import { after, child, find, nameOf, type Node } from "./node.ts";
import type { Reading } from "./reading.ts";
import { readBlock, readStatements } from "./statements.ts";
import { readTypeParameters } from "./type-parameters.ts";
import { readParameters, readType } from "./types.ts";

export function readRoutine(node: Node, reading: Reading): RoutineDeclaration {
  const result = after(node, "returns") ?? after(node, "->") ?? after(node, "→");
  const mark = readMark(node, reading);
  const body = node.kind === "RoutineDeclaration" ? readBody(child(node, -1), reading) : undefined;
  return {
    kind: "routine",
    role: roleOf(node),
    name: routineName(node),
    isPrivate: child(node, 0).kind === "private",
    ...(mark && { mark }),
    typeParameters: readTypeParameters(node),
    parameters: readParameters(find(node, "Parameters"), reading),
    ...(result && { result: readResult(result, reading) }),
    ...(body && { body }),
    span: { ...node.span, to: (body ?? node).span.to },
  };
}

export function readInvariant(node: Node, reading: Reading): RoutineDeclaration {
  const name = nameOf(child(node, 1));
  const body = readBody(child(node, -1), reading);
  const { span } = child(node, 0);
  return {
    kind: "routine",
    role: "view",
    name,
    isPrivate: true,
    isInvariant: true,
    typeParameters: [],
    parameters: readParameters(find(node, "Parameters"), reading),
    result: { type: { kind: "named", name: { text: "bool", span }, args: [], span } },
    body,
    span: { ...node.span, to: body.span.to },
  };
}

export function roleOf(node: Node): RoutineDeclaration["role"] {
  const roles = ["transaction", "view", "transformer"] as const;
  return (
    roles.find((role) => find(node, role)) ??
    (find(node, "receive") ? "transaction" : "constructor")
  );
}

function readMark(node: Node, reading: Reading): RoutineDeclaration["mark"] {
  const word = find(node, "payable") ?? find(node, "reentrant");
  const role = find(node, "transaction") ?? find(node, "view");
  if (!word || !role) return undefined;
  if (/[\r\n]/.test(reading.text.slice(word.span.to, role.span.from)))
    reading.report(
      syntaxError(word.span, `\`${word.text}\` stands on the same line as its \`${role.text}\`.`, {
        fix: fix(
          "Join the lines",
          replace({ from: word.span.from, to: word.span.to }, ""),
          insert(role.span.from, `${word.text} `),
        ),
      }),
    );
  return { value: word.kind === "payable" ? "payable" : "reentrant", span: word.span };
}

function routineName(node: Node): Name {
  const name = find(node, "RoutineDefinition");
  if (name) return nameOf(name);
  const { text, span } = child(node, 1);
  return { text: `on ${text}`, span: { ...node.span, to: span.to } };
}

function readResult(node: Node, reading: Reading): NonNullable<RoutineDeclaration["result"]> {
  return node.kind === "NamedResult"
    ? { name: nameOf(child(node, 0)), type: readType(child(node, 2), reading) }
    : { type: readType(node, reading) };
}

function readBody(node: Node, reading: Reading): Block {
  if (node.kind === "Block") return readBlock(node, reading);
  if (node.kind === "ExpressionBody") {
    const value = readExpression(child(node, 1), reading);
    return { statements: [{ kind: "return", value, span: value.span }], span: value.span };
  }
  const statements = readStatements(node.children.slice(1), reading);
  return { statements, span: { ...node.span, to: (statements.at(-1) ?? node).span.to } };
}
