import type { SourceLocation } from "../../../text/span.ts";
import { partsOf } from "../../core/type-facts.ts";
import type { Type } from "../../core/types.ts";
import { MAX_TYPE_DEPTH } from "../../target/limits.ts";
import type { TypeScope } from "../checker.ts";
import { typeTooDeep, typeTooLarge } from "../problems/limits.ts";

const MAX_TYPE_PARTS = 1000;

const partCounts = new WeakMap<Type, number>();

function countParts(type: Type): number {
  const parts = type.kind === "named" ? [type.base, ...type.args] : partsOf(type);
  const count = partCounts.get(type) ?? parts.reduce((sum, part) => sum + countParts(part), 1);
  partCounts.set(type, count);
  return count;
}

const depths = new WeakMap<Type, number>();

/** How many collections and records lie inside each other. */
function depthOf(type: Type): number {
  const known = depths.get(type);
  if (known !== undefined) return known;
  const inner = partsOf(type).map(depthOf);
  const depth = Math.max(0, ...inner) + (inner.length > 0 && type.kind !== "named" ? 1 : 0);
  depths.set(type, depth);
  return depth;
}

/** Names let a type double in size with every line, and all later work grows with that size. */
export function isSmallEnough(scope: TypeScope, type: Type, span: SourceLocation): boolean {
  if (countParts(type) > MAX_TYPE_PARTS) scope.report(typeTooLarge(span, MAX_TYPE_PARTS));
  else if (depthOf(type) > MAX_TYPE_DEPTH) scope.report(typeTooDeep(span, MAX_TYPE_DEPTH));
  else return true;
  return false;
}
