// Chains of operators and of `else if` are trees as deep as they are long. They are lowered in loops,
// because a browser's worker has too little stack to recurse over one.
import type { SourceLocation } from "../../../text/span.ts";
import type { Expression, ExpressionOf, Statement, StatementOf } from "../../core/program.ts";
import { sameType } from "../../core/type-name.ts";
import { BOOL } from "../../core/types.ts";
import type { Type } from "../../core/types.ts";
import { ZERO, binary, conditional, not, sol } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import type { Statements } from "../tree/statement.ts";
import { arithmetic } from "../values/arithmetic.ts";
import { equal } from "../values/convert.ts";
import { isWord, localType, pin } from "../values/memory-type.ts";
import { lowerAs, lowerExpression } from "./expression.ts";
import { inOrder } from "./operands.ts";
import type { Scope } from "./scope.ts";
import { lowerStatements } from "./statement.ts";

/** In slots of the EVM's stack. */
const DEEPEST = 7;
/** solc recurses over an expression, and has little stack in a browser. */
const MOST_NESTING = 32;

/** Puts code that has grown too deep into a variable. */
export function keepShallow(scope: Scope, type: Type, code: Code): Code {
  const isTooDeep = code.depth > DEEPEST || (code.nesting ?? 0) > MOST_NESTING;
  return isTooDeep && type.kind !== "nothing" ? pin(scope, "value", type, code) : code;
}

type Operator = ExpressionOf<"and" | "or" | "equal" | "operation">;

function isOperator(node: Expression): node is Operator {
  return (
    node.kind === "and" || node.kind === "or" || node.kind === "equal" || node.kind === "operation"
  );
}

export function lowerOperators(scope: Scope, last: Operator): Code {
  const links = [last];
  let first = last.left;
  for (; isOperator(first); first = first.left) links.push(first);
  return links.reduceRight(
    (left, link) => {
      const code =
        link.kind === "and" || link.kind === "or"
          ? lowerLogic(scope, left, link)
          : lowerOperation(scope, left, link);
      const shallow = keepShallow(scope, link.type, code);
      // `lowerExpression` shows the watcher the last.
      return link === last ? shallow : scope.watch(link, shallow);
    },
    lowerExpression(scope, first),
  );
}

function lowerOperation(scope: Scope, first: Code, node: Operator): Code {
  const [left = ZERO, right = ZERO] = inOrder(scope, [
    { type: node.left.type, lower: () => first },
    { type: node.right.type, lower: () => lowerExpression(scope, node.right) },
  ]);
  if (node.kind !== "operation") return equal(left, right, node.left.type);
  const { operator } = node;
  const isComparison =
    operator === "<" || operator === "<=" || operator === ">" || operator === ">=";
  return isComparison
    ? binary(left, operator, right)
    : arithmetic(scope, operator, left, right, node.span);
}

function lowerLogic(scope: Scope, first: Code, { kind, right }: Operator): Code {
  const [steps, second] = scope.captureWith(() => lowerExpression(scope, right));
  if (steps.length === 0) return binary(first, kind === "and" ? "&&" : "||", second);
  const holds = scope.declare("holds", localType(scope.file, BOOL), first);
  scope.if(kind === "and" ? holds : not(holds), () => {
    scope.add(...steps);
    scope.line(sol`${holds} = ${second}`);
  });
  return { ...holds, isStable: true };
}

/** Code, after the statements that it needs. */
type Prepared = readonly [steps: Statements, code: Code];

export function lowerChoice(scope: Scope, node: ExpressionOf<"if">): Code {
  const { type } = node;
  const prepare = (part: Expression, as: Type): Prepared =>
    scope.captureWith(() => lowerAs(scope, part, as));
  const links: { test: Prepared; value: Prepared }[] = [];
  let rest: Expression = node;
  for (; rest.kind === "if" && sameType(rest.type, type); rest = rest.whenFalse)
    links.push({ test: prepare(rest.condition, BOOL), value: prepare(rest.whenTrue, type) });
  const otherwise = prepare(rest, type);

  const [first, ...later] = [
    ...links.flatMap(({ test, value }) => [test[0], value[0]]),
    otherwise[0],
  ];
  if (isWord(type) && links.length <= MOST_NESTING && later.every((steps) => steps.length === 0)) {
    scope.add(...first);
    return links.reduceRight(
      (code, { test, value }) => conditional(test[1], value[1], code),
      otherwise[1],
    );
  }
  const chosen = scope.declare("chosen", localType(scope.file, type));
  const choose = ([steps, code]: Prepared): Statements => [
    ...steps,
    { kind: "line", code: sol`${chosen} = ${code}` },
  ];
  scope.add(
    ...links.reduceRight<Statements>(
      (others, { test: [steps, condition], value }) => [
        ...steps,
        { kind: "if", condition, body: choose(value), otherwise: others },
      ],
      choose(otherwise),
    ),
  );
  return { ...chosen, isStable: true };
}

export function lowerIf(scope: Scope, node: StatementOf<"if">): void {
  const links: { span: SourceLocation; test: Prepared; body: Statements }[] = [];
  let rest: readonly Statement[] = [node];
  for (let [link] = rest; link?.kind === "if" && rest.length === 1; [link] = rest) {
    const { span, condition, whenTrue } = link;
    const test = scope.captureWith(() => lowerExpression(scope, condition));
    links.push({ span, test, body: scope.capture(() => lowerStatements(scope, whenTrue)) });
    rest = link.whenFalse;
  }
  const lowered = links.reduceRight(
    (otherwise, { span, test: [steps, condition], body }, index): Statements => {
      const link = scope.capture(() => {
        scope.add(...steps);
        scope.if(
          condition,
          () => scope.add(...body),
          () => scope.add(...otherwise),
        );
      });
      return index > 0 ? [{ kind: "group", span, declarations: [], body: link }] : link;
    },
    scope.capture(() => lowerStatements(scope, rest)),
  );
  scope.add(...lowered);
}
