import type { Contract } from "../core/program.ts";
import { isToken, shapeOf, someType } from "../core/type-facts.ts";
import type { NamedType, TokenType, Type } from "../core/types.ts";
import { walkStatements } from "../core/walk.ts";

/** Whose `decimals` an element goes by: another contract's token, `own` for the contract's own coin, or nobody's. */
export function tokenOf(contract: Contract, element: Type): TokenType | "own" | undefined {
  if (element.kind !== "named") return undefined;
  if (isToken(element)) return contract.tokens.find(({ type }) => type.id === element.id)?.type;
  return shapeOf(element) === "amount" && isCoinOf(contract, element) ? "own" : undefined;
}

/** A contract that has `decimals` may have other assets beside its coin, which is what `balanceOf` counts. */
function isCoinOf({ routines }: Contract, element: NamedType): boolean {
  const view = (name: string): Contract["routines"][number] | undefined =>
    routines.find((each) => each.isPublic && each.role === "view" && each.name === name);
  if (!view("decimals")) return false;
  const counted: Type[] = [];
  walkStatements(view("balanceOf")?.body ?? [], { place: ({ type }) => counted.push(type) });
  const holds = (test: (part: NamedType) => boolean): boolean =>
    counted.some((type) => someType(type, (part) => part.kind === "named" && test(part)));
  return holds(({ id }) => id === element.id) || (element.asset && !holds(({ asset }) => asset));
}
