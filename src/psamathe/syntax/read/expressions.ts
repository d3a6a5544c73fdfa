import type { BinaryOperator, Expression, RecordEntry, Selector } from "../ast.ts";
import { expressionAsType } from "../expression-as-type.ts";
import { EXPRESSION_NODES } from "../node-kinds.ts";
import { DESTRUCTURING } from "../slips/table/constructs.ts";
import { syntaxError } from "../syntax-error.ts";
import { readHex, readString } from "./literals.ts";
import { after, child, find, items, kindIn, nameOf, type Node } from "./node.ts";
import { readNumber } from "./numbers.ts";
import type { Reading } from "./reading.ts";
import {
  readAnnotation,
  readNamedType,
  readParameter,
  readQuantity,
  readType,
  readTypes,
} from "./types.ts";

const OPERATORS: ReadonlyMap<string, BinaryOperator> = new Map<string, BinaryOperator>([
  ...(["or", "and", "=", "!=", "<", "<=", ">", ">=", "+", "-", "*", "/", "%", "**"] as const).map(
    (operator) => [operator, operator] as const,
  ),
  ["==", "="],
  ["≠", "!="],
  ["≤", "<="],
  ["≥", ">="],
]);

export function readExpression(node: Node, reading: Reading): Expression {
  const { span } = node;
  const part = (index: number): Expression => readExpression(child(node, index), reading);
  switch (kindIn(EXPRESSION_NODES, node)) {
    case "VariableName":
      return { kind: "name", text: node.text, span };
    case "This":
      return { kind: "name", text: "this", span };
    case "NumberLiteral":
      return readNumber(node, reading);
    case "HexLiteral":
      return readHex(node);
    case "StringLiteral":
      return readString(node, reading);
    case "BooleanLiteral":
      return { kind: "bool", value: child(node, 0).kind === "true", span };
    case "EmptyLiteral":
      return { kind: "emptyval", span };
    case "ListLiteral":
      return readList(node, reading);
    case "SetLiteral":
      return { kind: "set", items: readExpressions(node, reading), span };
    case "RecordLiteral":
      return {
        kind: "record",
        fields: items(node).map((entry) => readEntry(entry, reading)),
        span,
      };
    case "ParenthesizedExpression":
      return { ...part(1), span };
    case "NewExpression":
      return { kind: "new", type: readNamedType(node, reading), span };
    case "MemberExpression":
      return { kind: "member", target: part(0), name: nameOf(child(node, 2)), span };
    case "IndexExpression": {
      const target = part(0);
      const inside = target.kind === "new" ? { ...reading, allowsTypes: true } : reading;
      return { kind: "index", target, selector: readSelector(child(node, 2), inside), span };
    }
    case "GenericType":
      return readGenericType(node, reading);
    case "CallExpression":
      return readCall(node, reading);
    case "YieldsExpression": {
      const name = nameOf(child(node, 2));
      const type = { kind: "named", name, args: [], span: name.span } as const;
      return { kind: "yields", call: part(0), type, span };
    }
    case "TotalExpression": {
      const operand = readExpression(child(node, 1), { ...reading, allowsTypes: true });
      return { kind: "total", operand, span };
    }
    case "NotExpression":
      return { kind: "not", operand: part(1), span };
    case "BinaryExpression": {
      const operator = OPERATORS.get(child(node, 1).text);
      if (!operator || reportChainedComparison(node, reading)) return { kind: "invalid", span };
      return { kind: "binary", operator, left: part(0), right: part(2), span };
    }
    case "InExpression": {
      if (reportChainedComparison(node, reading)) return { kind: "invalid", span };
      const selector = readSelector(child(node, 0), reading);
      const test: Expression = { kind: "in", selector, target: part(-1), span };
      return find(node, "not") ? { kind: "not", operand: test, span } : test;
    }
    case "IfExpression":
      return { kind: "if", condition: part(1), whenTrue: part(3), whenFalse: part(5), span };
    case "IfBlocks":
      return readIfBlocks(node, reading);
    case "Block":
      return readBranch(node, reading);
    case "LetExpression": {
      const name = nameOf(child(node, 1));
      return {
        kind: "let",
        name,
        ...readAnnotation(node, reading),
        value: part(-3),
        body: part(-1),
        span,
      };
    }
    case "LambdaExpression":
      return {
        kind: "lambda",
        parameter: readParameter(child(node, 1), reading),
        body: part(-1),
        span,
      };
  }
}

export function readExpressions(list: Node, reading: Reading, first?: number): Expression[] {
  return items(list, first).map((item) => readExpression(item, reading));
}

export function readSelector(node: Node, reading: Reading): Selector {
  const { span } = node;
  if (node.kind === "everything") return { kind: "everything", span };
  if (node.kind === "ParenthesizedSelector")
    return { ...readSelector(child(node, 1), reading), span };
  if (node.kind !== "Filter") return { kind: "value", value: readExpression(node, reading), span };
  const name = find(node, "VariableDefinition");
  return {
    kind: "filter",
    quantity: readQuantity(child(node, 0)).value,
    ...(name && { name: nameOf(name) }),
    ...readAnnotation(node, reading),
    condition: readExpression(child(node, -1), reading),
    span,
  };
}

function readList(node: Node, reading: Reading): Expression {
  const { span } = node;
  if (!find(node, ";")) return { kind: "list", items: readExpressions(node, reading), span };
  const element = readType(child(node, 1), reading);
  return { kind: "list", element, items: readExpressions(node, reading, 3), span };
}

function readEntry(node: Node, reading: Reading): RecordEntry {
  return {
    name: nameOf(child(node, 0)),
    ...readAnnotation(node, reading),
    value: readExpression(child(node, -1), reading),
    span: node.span,
  };
}

function readCall(node: Node, reading: Reading): Expression {
  const { span } = node;
  const typeList = find(node, "CallTypeArguments");
  let callee = readExpression(child(node, 0), reading);
  let typeArgs = readTypes(typeList, reading);
  const typeEnd = (typeList ?? callee).span.to;
  if (callee.kind === "index" && callee.selector.kind === "value" && !typeList) {
    // The tokenizer takes `f[T]` for an index when a comment or line break follows it.
    const type = expressionAsType(callee.selector.value);
    if (type) [callee, typeArgs] = [callee.target, [type]];
  }
  const args = readExpressions(child(node, -1), reading);
  if (callee.kind !== "new" || callee.args) return { kind: "call", callee, typeArgs, args, span };
  const type = {
    ...callee.type,
    args: typeArgs,
    span: { ...callee.type.span, to: typeEnd },
  };
  return { kind: "new", type, args, span };
}

function readGenericType(node: Node, reading: Reading): Expression {
  const { span } = node;
  const target = readExpression(child(node, 0), reading);
  const args = items(node, 2).map((type) => readType(type, reading));
  if (target.kind === "new" && !target.args) {
    const typeSpan = { ...target.type.span, to: span.to };
    return { kind: "new", type: { ...target.type, args, span: typeSpan }, span };
  }
  const generic = reading.allowsTypes ? expressionAsType(target) : undefined;
  if (generic?.kind === "named" && generic.args.length === 0) {
    const text = reading.text.slice(span.from, span.to);
    return { kind: "name", text, type: { ...generic, args, span }, span };
  }
  const { message, advice } =
    child(node, 0).text === "const"
      ? DESTRUCTURING
      : {
          message: "An index is one value.",
          advice: "A map inside a map takes one key at a time: `m[a][b]`.",
        };
  reading.report(syntaxError((find(node, ",") ?? child(node, 2)).span, message, { hint: advice }));
  return { kind: "invalid", span };
}

function isComparison(node: Node): boolean {
  return node.kind === "InExpression" || node.children[1]?.kind === "CompareOperator";
}

function reportChainedComparison(node: Node, reading: Reading): boolean {
  const left = child(node, 0);
  if (!isComparison(node) || !isComparison(left)) return false;
  reading.report(
    syntaxError(child(node, 1).span, "Comparisons do not chain.", {
      label: "a second comparison",
      related: [{ span: child(left, 1).span, message: "the first" }],
      hint: "Join them with `and`, as in `a < b and b < c`, or put the first in parentheses.",
    }),
  );
  return true;
}

function readIfBlocks(node: Node, reading: Reading): Expression {
  const { span } = node;
  const otherwise = after(node, "else");
  if (!otherwise) {
    reading.report(
      syntaxError(child(node, 0).span, "This `if` is used as a value, so it needs an `else`."),
    );
    return { kind: "invalid", span };
  }
  const condition = readExpression(child(node, 1), reading);
  const whenTrue = readBranch(child(node, 2), reading);
  if (whenTrue.kind === "invalid") return { kind: "invalid", span };
  return { kind: "if", condition, whenTrue, whenFalse: readExpression(otherwise, reading), span };
}

function readBranch(block: Node, reading: Reading): Expression {
  const statements = items(block).filter((item) => item.kind !== ";");
  const [first] = statements;
  if (statements.length === 1 && first?.kind === "ExpressionStatement") {
    return readExpression(child(first, 0), reading);
  }
  if (!statements.some(({ span }) => reading.placeholders.has(span.from))) {
    reading.report(
      syntaxError(block.span, "This `if` is used as a value, so each branch is one expression."),
    );
  }
  return { kind: "invalid", span: block.span };
}
