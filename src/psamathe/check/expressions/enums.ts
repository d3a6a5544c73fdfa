import type { EnumType } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import type { Context } from "../context.ts";
import { namedTypeIn } from "../places/place-type.ts";
import { adviceOnCase } from "../problems/advice.ts";
import { unknownName } from "../problems/names.ts";
import { checkTypeDeclaration } from "../types/declared-type.ts";
import { lookUpType } from "../types/resolve-type.ts";
import { failed } from "./checked.ts";
import type { Checked } from "./checked.ts";
import { literal } from "./literals.ts";

/** The enum that `State` or `C.State` names. A variable, field or constant of that name wins. */
export function enumNamed(cx: Context, node: Ast.Expression): EnumType | undefined {
  const written = namedTypeIn(cx, node);
  return written && enumOf(cx, written);
}

export function enumOf(
  cx: Context,
  written: Pick<Ast.NamedType, "owner" | "name">,
): EnumType | undefined {
  const found = lookUpType(cx, written);
  if (!found || "type" in found || found.declaration.base.kind !== "cases") return undefined;
  const type = checkTypeDeclaration(cx.checker, found.namespace, found.declaration)?.type;
  return type?.kind === "enum" ? type : undefined;
}

/** `State.Open` */
export function inferCase(
  cx: Context,
  { name, span }: Ast.ExpressionOf<"member">,
  type: EnumType,
): Checked {
  const number = type.cases.indexOf(name.text);
  if (number < 0) {
    cx.report(unknownName(name, "case", type.cases, adviceOnCase(type)));
    return failed(span);
  }
  cx.checker.observer?.uses?.(name, { case: name.text, of: type });
  return literal(BigInt(number), type, span);
}
