import { isToken } from "../../core/type-facts.ts";
import type * as Ast from "../../syntax/ast.ts";
import type { Context } from "../context.ts";
import { placeType } from "../places/place-type.ts";
import { ELEMENT_AS_ARGUMENT, PAYMENT_AS_ARGUMENT } from "../problems/advice.ts";
import type { Advice } from "../problems/names.ts";

/** Why a call may have one argument too many. `isOutward` holds if it goes to another contract. */
export function adviceOnExtraArgument(
  cx: Context,
  args: Ast.Expressions,
  counts: readonly number[],
  isOutward: boolean,
): Advice | undefined {
  const last = args.at(-1);
  if (!last || !counts.includes(args.length - 1)) return undefined;
  const isAppended =
    last.kind === "name" && last.text === "_" && cx.checker.textOf(last.span) !== "_";
  if (isAppended) return ELEMENT_AS_ARGUMENT;
  const isPayment = (arg: Ast.Expression): boolean => {
    const type = placeType(cx, arg);
    return type !== undefined && (type.kind === "ether" || isToken(type));
  };
  return isOutward && args.some(isPayment) ? PAYMENT_AS_ARGUMENT : undefined;
}
