import type { SourceLocation } from "../../../text/span.ts";
import type { Expression } from "../../core/program.ts";
import { bitsOf, collectionOf, isPlainSlot, shapeOf } from "../../core/type-facts.ts";
import { sameType } from "../../core/type-name.ts";
import type { Qualified, Type } from "../../core/types.ts";
import type { Context } from "../context.ts";
import { neverFits, wrongType } from "../problems/mismatches.ts";
import { SUBJECTS } from "../problems/phrases.ts";
import { wrongQuantity } from "../problems/quantities.ts";
import { findMisfit, findMisfitInside, fitsUnlessDefault } from "../state/fit.ts";
import { ifNotDefault, retype } from "../state/holding.ts";
import { isConvertible } from "../types/conversion.ts";
import { failed } from "./checked.ts";
import type { Checked } from "./checked.ts";

/** Adds a test at run time, if the value fits its target unless it is a default. */
export function validated(cx: Context, value: Checked, target: Qualified): Checked {
  if (!fitsUnlessDefault(value.holding, value.type, target)) return value;
  const { type } = target;
  const { span } = value.core;
  const quantity = isPlainSlot(type) ? "one" : target.quantity;
  const name = cx.checker.textOf(span);
  const core: Expression = {
    kind: "validate",
    value: convert(cx, value.core, type),
    quantity,
    name,
    type,
    span,
  };
  return { core, type, holding: { quantity } };
}

export function checkFit(
  cx: Context,
  value: Checked,
  target: Qualified,
  subject: string,
  declaredAt?: SourceLocation,
): void {
  const misfit = findMisfit(value.holding, value.type, target);
  if (misfit) cx.report(wrongQuantity(value.core.span, subject, misfit, "", declaredAt));
}

export function coerce(
  cx: Context,
  value: Checked,
  type: Type,
  declaredAt?: SourceLocation,
): Checked {
  const { span } = value.core;
  if (type.kind === "unknown") cx.reporter.suppressFollowUps();
  if (type.kind === "unknown" || value.type.kind === "unknown") return { ...failed(span), type };
  if (!isConvertible(value.type, type)) {
    cx.report(wrongType(span, value.type, type, declaredAt));
    return { ...failed(span), type };
  }
  const misfit =
    value.holding.quantity === "empty"
      ? undefined
      : findMisfitInside(ifNotDefault(value.holding), value.type, type);
  if (misfit) cx.report(wrongQuantity(span, SUBJECTS.value, misfit, "", declaredAt));
  const target = mayBeVacant(value) ? collectionOf("option", type) : type;
  return {
    core: convert(cx, value.core, target),
    type,
    holding: retype(value.holding, value.type, type),
  };
}

export function mayBeVacant({ core, type }: Checked): boolean {
  return shapeOf(type) === "slot" && core.type.kind === "collection";
}

export function convert(cx: Context, value: Expression, type: Type): Expression {
  if (sameType(value.type, type)) return value;
  if (value.kind === "literal") {
    if (typeof value.value !== "bigint" || value.value >> BigInt(bitsOf(type)) === 0n)
      return { ...value, type };
    cx.report(neverFits(value.span, value.value, type));
  }
  return { kind: "convert", value, type, span: value.span };
}
