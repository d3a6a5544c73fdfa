// Of the expressions, only a call is a statement. The others are mistakes, some of them well known.
import type { Statement } from "../ast.ts";
import { fix, insert, replace, syntaxError } from "../syntax-error.ts";
import { tokenize } from "../tokens.ts";
import { readExpression } from "./expressions.ts";
import { child, items, nameOf, type Node } from "./node.ts";
import type { Reading } from "./reading.ts";
import { unreadable } from "./unreadable.ts";

const PLACES = ["VariableName", "MemberExpression", "IndexExpression"];

export function readExpressionStatement(node: Node, reading: Reading): Statement {
  return (
    readRequire(node, reading) ?? readEqualsAsAssignment(node, reading) ?? readCall(node, reading)
  );
}

function readCall(node: Node, reading: Reading): Statement {
  const { span } = node;
  let isReported = false;
  const value = readExpression(node, {
    ...reading,
    report(diagnostic): void {
      isReported = true;
      reading.report(diagnostic);
    },
  });
  if (value.kind === "call" || value.kind === "yields" || (value.kind === "new" && value.args)) {
    return { kind: "call", value, span };
  }
  if (!isReported) {
    const message = "Expected a statement, found a value that nothing uses.";
    reading.report(syntaxError(span, message, { hint: hintForUnused(node) }));
  }
  return unreadable(reading.text, span, "statement");
}

function hintForUnused(node: Node): string {
  if (node.kind === "IfExpression") return "The statement is `if c { … } else { … }`.";
  const operator = node.children[1]?.kind ?? "";
  const isCondition =
    ["InExpression", "NotExpression"].includes(node.kind) ||
    ["CompareOperator", "and", "or"].includes(operator);
  return isCondition
    ? "To fail unless it holds, write `only when` before it."
    : "Flow it somewhere with `-->`, assign it with `:=`, or `return` it.";
}

function readRequire(node: Node, reading: Reading): Statement | undefined {
  if (node.kind !== "CallExpression") return undefined;
  const name = child(node, 0);
  const isCheck = name.text === "require" || name.text === "assert";
  if (!isCheck || reading.routineNames.has(name.text)) return undefined;
  const [condition, message, extra] = items(child(node, -1));
  const { span } = node;
  const problem = `A precondition is written \`only when …\`, not \`${name.text}(…)\`.`;
  if (!condition || extra) {
    reading.report(syntaxError(name.span, problem));
    return unreadable(reading.text, span, "statement");
  }
  reading.report(
    syntaxError(name.span, problem, {
      ...(message && {
        hint: 'It quotes its condition when it fails. For your own words, write `if … { revert("…") }`.',
      }),
      fix: fix(
        "Write `only when`",
        replace({ from: span.from, to: condition.span.from }, "only when "),
        replace({ from: condition.span.to, to: span.to }, ""),
      ),
    }),
  );
  return { kind: "onlyWhen", condition: readExpression(condition, reading), span };
}

function readEqualsAsAssignment(node: Node, reading: Reading): Statement | undefined {
  // `x = a or b` has been parsed as `(x = a) or b`.
  let leftmost = node;
  while (isInfix(leftmost) && isInfix(child(leftmost, 0))) leftmost = child(leftmost, 0);
  if (!isInfix(leftmost)) return undefined;
  const [target, equals] = [child(leftmost, 0), child(leftmost, 1)];
  if (equals.text !== "=" || !PLACES.includes(target.kind)) return undefined;
  const { span } = node;
  const isNew =
    reading.firstUseIfUndeclared(target.text) === span.from &&
    !tokenize(reading.text.slice(equals.span.to, span.to)).some(({ text }) => text === target.text);
  const colon = insert(equals.span.from, ":");
  reading.report(
    isNew
      ? syntaxError(equals.span, "`=` compares. A new variable is declared with `var` and `:=`.", {
          fix: fix("Write `var` and `:=`", insert(span.from, "var "), colon),
        })
      : syntaxError(equals.span, "`=` compares. To assign, write `:=`.", {
          fix: fix("Write `:=`", colon),
        }),
  );
  if (leftmost !== node) {
    const broken = unreadable(reading.text, span, "statement");
    return isNew ? { ...broken, declares: [nameOf(target)] } : broken;
  }
  const value = readExpression(child(node, 2), reading);
  return isNew
    ? { kind: "var", name: nameOf(target), value, span }
    : { kind: "assign", target: readExpression(target, reading), value, span };
}

function isInfix(node: Node): boolean {
  return node.kind === "BinaryExpression" || node.kind === "InExpression";
}
