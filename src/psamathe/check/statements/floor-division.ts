import type { Expression } from "../../core/program.ts";
import type * as Ast from "../../syntax/ast.ts";
import type { Context } from "../context.ts";
import { placeType } from "../places/place-type.ts";
import { commentAsDivision } from "../problems/surprises.ts";

/** A comment that holds nothing but numbers, names and operators. */
const ARITHMETIC_COMMENT = /( *)\/\/ ?(\w+(?: ?[-+*/%] ?\w+)*) *$/my;

/** Python's `a // 2` is `a` and a comment here. After a literal, a comment more likely gives its value. */
export function warnIfDivisionMeant(
  cx: Context,
  { span }: Ast.Expression,
  value: Expression,
): void {
  if (value.kind === "literal" || value.type.kind !== "number") return;
  ARITHMETIC_COMMENT.lastIndex = span.to;
  const [, gap = "", comment] = ARITHMETIC_COMMENT.exec(cx.checker.textOfFile(span.file)) ?? [];
  const isNumber = (text: string): boolean =>
    /^\d+$/.test(text) ||
    cx.namespace.values.get(text)?.kind === "constant" ||
    placeType(cx, { kind: "name", text, span })?.kind === "number";
  if (!comment?.match(/\w+/g)?.every(isNumber)) return;
  const from = span.to + gap.length;
  cx.report(commentAsDivision({ ...span, from, to: from + "//".length }));
}
