import { calculate, isComparison } from "../../core/numbers.ts";
import type { ArithmeticOperator, Expression } from "../../core/program.ts";
import { demote, holdsCollection } from "../../core/type-facts.ts";
import { BOOL, NAT } from "../../core/types.ts";
import type { Type } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import type { Context } from "../context.ts";
import { placeType } from "../places/place-type.ts";
import { cannotCompare, notComparable } from "../problems/mismatches.ts";
import { BRANCHES } from "../problems/phrases.ts";
import { commonType, isConvertible, plainBase } from "../types/conversion.ts";
import { valueOf } from "./checked.ts";
import type { Checked } from "./checked.ts";
import { convert } from "./coerce.ts";
import { expectType } from "./expect.ts";
import { dryRunType, read } from "./infer.ts";
import { numberLiteral, takesTypeFromContext } from "./literals.ts";

type Binary = Ast.ExpressionOf<"binary">;

export function inferBinary(cx: Context, node: Binary): Checked {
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
  const left = expectType(cx, node.left, type).core;
  const right = expectType(cx, node.right, type).core;
  if (isComparison(operator))
    return valueOf({ kind: "operation", operator, left, right, type: BOOL, span });
  const folded = fold(operator, left, right);
  if (folded !== undefined) return numberLiteral(cx, folded, span);
  return valueOf({ kind: "operation", operator, left, right, type, span });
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
    cx.report(cannotCompare(left.core, right.core, node.span));
  } else if (holdsCollection(type)) {
    cx.report(notComparable(node.span, type));
  }
  return {
    kind: "equal",
    left: convert(cx, left.core, type),
    right: convert(cx, right.core, type),
    type: BOOL,
    span: node.span,
  };
}
