import {
  elementOf,
  holdsCollection,
  isAsset,
  isImmutable,
  partsOf,
  underlying,
} from "../../core/type-facts.ts";
import type { Modifiers, Type } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import {
  assetModifierMissing,
  fungibleNeedsNumber,
  fungibleConflicts,
  uniqueNeedsPlainBase,
  untrueOfElements,
} from "../problems/declarations.ts";
import type { Problem } from "../problems/problem.ts";

export function impliedModifiers(written: readonly Ast.Written<Ast.Modifier>[]): Modifiers {
  const has = (modifier: Ast.Modifier): boolean => written.some(({ value }) => value === modifier);
  return {
    asset: has("asset") || has("unique"),
    fungible: has("fungible"),
    immutable: has("immutable") || has("unique"),
    unique: has("unique"),
    consumable: has("consumable") || (has("unique") && !has("asset")),
  };
}

/** Whether it may be consumed, whatever it holds at the time. */
export function isWhollyConsumable(type: Type): boolean {
  if (!isAsset(type)) return true;
  if (type.kind === "ether") return false;
  if ((type.kind === "named" || type.kind === "parameter") && !type.consumable) return false;
  return partsOf(type).every(isWhollyConsumable);
}

export function checkModifiers(
  declaration: Ast.TypeDeclaration,
  base: Type,
  report: (diagnostic: Problem) => void,
): boolean {
  const problem =
    declaration.modifiers
      .map((modifier) => modifierProblem(modifier, declaration, base))
      .find((found) => found !== undefined) ??
    (isAsset(base) && !impliedModifiers(declaration.modifiers).asset
      ? assetModifierMissing(declaration.name, base, declaration.base.span)
      : undefined);
  if (problem) report(problem);
  return !problem;
}

function modifierProblem(
  modifier: Ast.Written<Ast.Modifier>,
  declaration: Ast.TypeDeclaration,
  base: Type,
): Problem | undefined {
  const baseSpan = declaration.base.span;
  if (modifier.value === "fungible") {
    const conflicting = declaration.modifiers.find(
      ({ value }) => value === "unique" || value === "immutable",
    );
    if (conflicting) return fungibleConflicts(modifier, conflicting);
    if (isAsset(base) || underlying(base).kind !== "number")
      return fungibleNeedsNumber(modifier, base, baseSpan);
  }
  if (modifier.value === "unique" && (isAsset(base) || holdsCollection(base))) {
    return uniqueNeedsPlainBase(modifier, baseSpan);
  }
  if (
    (base.kind === "collection" || base.kind === "map") &&
    !isTrueOfElements(modifier.value, base)
  ) {
    return untrueOfElements(modifier, elementOf(base).type, baseSpan);
  }
  return undefined;
}

function isTrueOfElements(modifier: Ast.Modifier, type: Type): boolean {
  if (modifier === "asset") return isAsset(type);
  const isContainer = type.kind === "collection" || type.kind === "map" || type.kind === "record";
  if (modifier === "consumable") {
    if (isContainer) return partsOf(type).every((part) => isTrueOfElements(modifier, part));
    return type.kind === "named" ? type.consumable || !type.asset : isWhollyConsumable(type);
  }
  if (type.kind === "map") return isTrueOfElements(modifier, type.value);
  return type.kind === "collection"
    ? isTrueOfElements(modifier, type.element.type)
    : isImmutable(type);
}
