import type { SourceLocation } from "../../../text/span.ts";
import { partsOf } from "../../core/type-facts.ts";
import type { Type } from "../../core/types.ts";
import type { TypeScope } from "../checker.ts";
import { typeTooLarge } from "../problems/limits.ts";

const MAX_TYPE_PARTS = 1000;

const partCounts = new WeakMap<Type, number>();

function countParts(type: Type): number {
  const parts = type.kind === "named" ? [type.base, ...type.args] : partsOf(type);
  const count = partCounts.get(type) ?? parts.reduce((sum, part) => sum + countParts(part), 1);
  partCounts.set(type, count);
  return count;
}

/** Names let a type double in size with every line, and all later work grows with that size. */
export function isSmallEnough(scope: TypeScope, type: Type, span: SourceLocation): boolean {
  if (countParts(type) <= MAX_TYPE_PARTS) return true;
  scope.report(typeTooLarge(span, MAX_TYPE_PARTS));
  return false;
}
