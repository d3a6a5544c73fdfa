import type { SourceLocation } from "../../text/span.ts";
import type { Variable } from "../core/program.ts";
import { elementOf, isToken, shapeOf } from "../core/type-facts.ts";
import { sameType } from "../core/type-name.ts";
import type { Type } from "../core/types.ts";
import type { Context } from "./context.ts";
import { findUnconsumable } from "./flows/consume.ts";
import { fieldsOf } from "./members.ts";
import { assetLost, leftoverIn } from "./problems/losses.ts";
import type { Exit, Leftover } from "./problems/losses.ts";
import { SUBJECTS } from "./problems/phrases.ts";
import { wrongQuantity } from "./problems/quantities.ts";
import { findMisfit } from "./state/fit.ts";
import { AFTER_ERROR, isDroppable } from "./state/holding.ts";
import type { Holding } from "./state/holding.ts";

/** The variables of the innermost scope end here, or those of all but the `outer` outermost. */
export function closeScope(cx: Context, exit: Exit, outer = cx.scopes.depth - 1): void {
  for (const variable of cx.scopes.variables(outer))
    checkEmptied(cx, variable, cx.holdings.get(variable), exit);
}

export function checkEmptied(
  cx: Context,
  variable: Variable,
  holding: Holding,
  exit: Exit,
  isReceive = false,
): void {
  if (isDroppable(holding, variable.type)) return;
  const left = leftoverIn({ name: variable.name, type: variable.type, holding });
  cx.report(assetLost(variable, left, exit, destinationsFor(cx, left), isReceive));
}

/** Up to two destinations that would take the asset. */
function destinationsFor(cx: Context, { name, type, holding }: Leftover): string[] {
  const element = elementOf(type).type;
  const takes = (place: Type): boolean =>
    sameType(elementOf(place).type, element) &&
    (shapeOf(place) !== "slot" || shapeOf(type) === "slot");
  const inContract = cx.permissions.role === "transaction" || cx.permissions.role === "constructor";
  const fields = (inContract ? fieldsOf(cx.checker, cx.namespace) : []).flatMap(
    ({ name, type }) => {
      if (takes(type)) return [name];
      return type.kind === "map" && takes(type.value)
        ? [`${name}[${type.key.kind === "address" ? "msg.sender" : "…"}]`]
        : [];
    },
  );
  const result =
    cx.result && cx.result.name !== name && takes(cx.result.type) ? [cx.result.name] : [];
  const sender = isToken(element)
    ? [`${element.name}[msg.sender]`]
    : element.kind === "ether"
      ? ["msg.sender.balance"]
      : [];
  const refund = inContract ? sender : [];
  return [
    ...[...result, ...fields].slice(0, 1),
    ...refund,
    ...(findUnconsumable(type, holding) ? [] : ["consume"]),
  ];
}

/** Other code is about to see the fields. `occasion` is one of `OCCASIONS`. */
export function checkFields(cx: Context, span: SourceLocation, occasion: string): void {
  for (const field of cx.holdings.changedFields) {
    const misfit = findMisfit(cx.holdings.get(field), field.type, field);
    if (!misfit) continue;
    cx.report(wrongQuantity(span, SUBJECTS.field(field.name), misfit, occasion, field.span));
    // A dry run reports nothing, so it must leave the misfit for the real one to find.
    if (!cx.reporter.isDryRun) cx.holdings.set(field, AFTER_ERROR);
  }
}

/** A transaction has run, so the declared quantities are all that is known of the fields. */
export function forgetFields(cx: Context, call: SourceLocation): void {
  for (const field of cx.holdings.changedFields) {
    if (!cx.holdings.get(field).hasError)
      cx.holdings.set(field, { quantity: field.quantity, forgottenAt: call });
  }
}

/** The contract calls another or pays, so its fields must be in order. */
export function callOut(cx: Context, span: SourceLocation, occasion: string): void {
  cx.effects.callsOut = true;
  checkFields(cx, span, occasion);
}
