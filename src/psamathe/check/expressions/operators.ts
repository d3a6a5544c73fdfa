import { calculate, isComparison } from "../../core/numbers.ts";
import type { ArithmeticOperator, Expression } from "../../core/program.ts";
import { demote, holdsCollection, shapeOf } from "../../core/type-facts.ts";
import { BOOL, NAT } from "../../core/types.ts";
import type { Type } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import type { Context } from "../context.ts";
import { placeType } from "../places/place-type.ts";
import { cannotCompare, notComparable } from "../problems/mismatches.ts";
import {
  adviceOnEmptiness,
  adviceOnEnum,
  concatFix,
  notForOperator,
} from "../problems/operands.ts";
import type { Joined } from "../problems/operands.ts";
import { BRANCHES } from "../problems/phrases.ts";
import { arithmeticFails } from "../problems/surprises.ts";
import { adviceOnOperand } from "../slips.ts";
import { commonType, isConvertible, plainBase } from "../types/conversion.ts";
import { exactly, failed, valueOf } from "./checked.ts";
import type { Checked, Demand } from "./checked.ts";
import { coerce, convert } from "./coerce.ts";
import { expectType } from "./expect.ts";
import { dryRunType, infer, read } from "./infer.ts";
import { numberLiteral, takesTypeFromContext } from "./literals.ts";

type Binary = Ast.ExpressionOf<"binary">;

/** `chain` is all of `a + b + c`, where `node` is a part of that. */
export function inferBinary(cx: Context, node: Binary, chain = node): Checked {
  const { operator, span } = node;
  if (operator === "=" || operator === "!=") {
    const equal = inferEquality(cx, node);
    return valueOf(operator === "=" ? equal : { kind: "not", operand: equal, type: BOOL, span });
  }
  if (operator === "and" || operator === "or") {
    const left = expectType(cx, node.left, BOOL).core;
    const skipped = {
      span: node.left.span,
      note: BRANCHES.shortCircuit(operator === "or"),
    };
    const right = cx.holdings.maybe(skipped, () => expectType(cx, node.right, BOOL).core);
    return valueOf({ kind: operator, left, right, type: BOOL, span });
  }
  const type = isComparison(operator) ? orderedType(cx, node) : NAT;
  const [left, right] = checkOperands(cx, node, type, chain);
  if (!left || !right) return failed(span);
  if (isComparison(operator))
    return valueOf({ kind: "operation", operator, left, right, type: BOOL, span });
  const folded = fold(operator, left, right);
  if (folded !== undefined) return numberLiteral(cx, folded, span);
  if (left.kind === "literal" && right.kind === "literal")
    cx.report(arithmeticFails(span, operator));
  return valueOf({ kind: "operation", operator, left, right, type, span });
}

/** Gives nothing if the operator is used as in another language, such as `+` on strings. */
function checkOperands(cx: Context, node: Binary, type: Type, chain: Binary): Expression[] {
  const { operator, span } = node;
  const operands: Expression[] = [];
  for (const side of [node.left, node.right]) {
    // A list with items would be blamed for not being a number, which says less.
    const demand: Demand =
      side.kind === "list" && side.items.length > 0 ? { mode: "read" } : exactly(type);
    const value =
      side === node.left && isSum(node) && isSum(side)
        ? inferBinary(cx, side, chain)
        : infer(cx, side, demand);
    const hint = adviceOnOperand(operator, value.type);
    if (hint && operands.every((each) => each.type.kind !== "unknown")) {
      const fix = isSum(node) ? concatFix(chain.span, addends(cx, chain)) : undefined;
      cx.report(notForOperator(span, operator, value.type, { hint, fix }));
      return [];
    }
    operands.push(coerce(cx, value, type).core);
  }
  return operands;
}

function isSum(node: Ast.Expression): node is Binary & { readonly operator: "+" } {
  return node.kind === "binary" && node.operator === "+";
}

function addends(cx: Context, chain: Binary): Joined[] {
  const nodes: Ast.Expression[] = [];
  let rest: Ast.Expression = chain;
  for (; isSum(rest); rest = rest.left) nodes.push(rest.right);
  return [rest, ...nodes.toReversed()].map((node) => ({
    text: cx.checker.textOf(node.span),
    type: dryRunType(cx, node, { mode: "read" }),
  }));
}

/** Addresses and `bytesN` have an order of their own. All else is compared as numbers. */
function orderedType(cx: Context, { left, right }: Binary): Type {
  const side = takesTypeFromContext(left) ? right : left;
  if (side.kind === "number" || side.kind === "binary" || side.kind === "total") return NAT;
  const type = plainBase(demote(placeType(cx, side) ?? dryRunType(cx, side, { mode: "read" })));
  return type.kind === "address" || type.kind === "fixedBytes" ? type : NAT;
}

/** Arithmetic on literals is done here, unless it fails: that still happens at run time. */
function fold(
  operator: ArithmeticOperator,
  left: Expression,
  right: Expression,
): bigint | undefined {
  if (left.kind !== "literal" || right.kind !== "literal") return undefined;
  const [a, b] = [left.value, right.value];
  return typeof a === "bigint" && typeof b === "bigint" ? calculate(operator, a, b) : undefined;
}

function inferEquality(cx: Context, node: Binary): Expression {
  const needsTypeHint = takesTypeFromContext(node.left) && node.right.kind !== "emptyval";
  const left = read(
    cx,
    node.left,
    needsTypeHint ? dryRunType(cx, node.right, { mode: "read" }) : undefined,
  );
  const right = read(cx, node.right, left.type);
  const type = commonType(left.type, right.type);
  if (!isConvertible(left.type, type) || !isConvertible(right.type, type)) {
    const [enumeration, other] =
      left.type.kind === "enum" ? [left.type, node.right] : [right.type, node.left];
    const advice = enumeration.kind === "enum" ? adviceOnEnum(enumeration, other) : undefined;
    cx.report(cannotCompare(left.core, right.core, node.span, advice));
  } else if (holdsCollection(type)) {
    const isEmpty =
      node.right.kind === "emptyval" ||
      (node.right.kind === "list" && node.right.items.length === 0);
    const advice =
      isEmpty && shapeOf(type) === "collection"
        ? adviceOnEmptiness(node.span, cx.checker.textOf(node.left.span), node.operator)
        : undefined;
    cx.report(notComparable(node.span, type, advice));
  }
  return {
    kind: "equal",
    left: convert(cx, left.core, type),
    right: convert(cx, right.core, type),
    type: BOOL,
    span: node.span,
  };
}
