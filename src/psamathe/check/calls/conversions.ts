// A type's name as a function: `nat(x)`, `address(n)`, `State(n)`, `bytes(s)`.
import type { SourceLocation } from "../../../text/span.ts";
import { numberAs } from "../../core/numbers.ts";
import type { Builtin, Expression } from "../../core/program.ts";
import { valueCountOf } from "../../core/type-facts.ts";
import { NAT } from "../../core/types.ts";
import type { Type } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import type { Context } from "../context.ts";
import { failed, valueOf } from "../expressions/checked.ts";
import type { Checked } from "../expressions/checked.ts";
import { convert } from "../expressions/coerce.ts";
import { read } from "../expressions/infer.ts";
import { literal } from "../expressions/literals.ts";
import { noConversion, noSuchValue } from "../problems/builtins.ts";
import { isConvertible, plainBase } from "../types/conversion.ts";
import { hasArgumentCount } from "./arguments.ts";

export function isConversionTarget(type: Type): boolean {
  return type.kind !== "bool" && type.kind !== "ether";
}

/** The types whose values are numbers in another spelling. */
function isNumbered({ kind }: Type): boolean {
  return kind === "enum" || kind === "address" || kind === "fixedBytes";
}

export function inferConversion(
  cx: Context,
  node: Ast.ExpressionOf<"call">,
  name: Ast.Name,
  type: Type,
): Checked {
  const { span } = node;
  const [arg] = node.args;
  if (!hasArgumentCount(cx, node, name, 1) || !arg) return failed(span);
  const given = read(cx, arg, type.kind === "bytes" && arg.kind === "hex" ? type : undefined);
  const from = plainBase(given.type);
  const through = (builtin: Builtin, input: Type, result: Type): Expression => ({
    kind: "builtin",
    name: builtin,
    args: [convert(cx, given.core, input)],
    type: result,
    span,
  });
  const result = (core: Expression): Checked => valueOf({ ...convert(cx, core, type), span });
  if (from.kind === "unknown") return failed(span);
  if (isConvertible(from, type)) return result(given.core);
  if (type.kind === "number" && isNumbered(from)) return result(through("toNumber", from, NAT));
  if (type.kind === "bytes" && from.kind === "string") return result(through("utf8", from, type));
  if (type.kind === "string" && from.kind === "number")
    return result(through("decimal", NAT, type));
  if (from.kind === "number" && isNumbered(type))
    return fromLiteral(cx, given.core, type, span) ?? result(through("fromNumber", NAT, type));
  cx.report(noConversion(arg.span, given.type, type));
  return failed(span);
}

function fromLiteral(
  cx: Context,
  number: Expression,
  type: Type,
  span: SourceLocation,
): Checked | undefined {
  if (number.kind !== "literal" || typeof number.value !== "bigint") return undefined;
  if (number.value < valueCountOf(type)) return literal(numberAs(number.value, type), type, span);
  cx.report(noSuchValue(span, number.value, type));
  return undefined;
}
