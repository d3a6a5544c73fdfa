import type { SourceLocation } from "../../../text/span.ts";
import type { Qualified, Type } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import type { Context } from "../context.ts";
import { findMisfit } from "../state/fit.ts";
import { exactly } from "./checked.ts";
import type { Checked } from "./checked.ts";
import { checkFit, coerce, validated } from "./coerce.ts";
import { infer } from "./infer.ts";

/** Checks an expression where `type` is required. An asset moves exactly if that is an asset type. */
export function expectType(
  cx: Context,
  node: Ast.Expression,
  type: Type,
  declaredAt?: SourceLocation,
): Checked {
  if (type.kind === "unknown") cx.reporter.suppressFollowUps();
  return coerce(cx, infer(cx, node, exactly(type)), type, declaredAt);
}

/** As `expectType`, where a quantity is required too. `subject` is one of `SUBJECTS`. */
export function expectFitting(
  cx: Context,
  node: Ast.Expression,
  target: Qualified,
  subject: string,
  declaredAt?: SourceLocation,
): Checked {
  const given = expectType(cx, node, target.type, declaredAt);
  if (!findMisfit(given.holding, given.type, target)) return given;
  const value = validated(cx, given, target);
  checkFit(cx, value, target, subject, declaredAt);
  return value;
}
