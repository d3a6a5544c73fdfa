import type { SourceLocation } from "../../../text/span.ts";
import { nodeId } from "../../core/identity.ts";
import {
  demote,
  isAsset,
  isImmutable,
  isUnique,
  recordOf,
  shapeOf,
} from "../../core/type-facts.ts";
import { typeKey } from "../../core/type-name.ts";
import type { ParameterType, Type } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import type { TypeScope } from "../checker.ts";
import { withoutRepeats } from "../namespace.ts";
import { outsideBound } from "../problems/declarations.ts";
import type { BrokenBound } from "../problems/declarations.ts";
import type { Problem } from "../problems/problem.ts";
import { impliedModifiers, isWhollyConsumable } from "./modifiers.ts";
import { isSmallEnough } from "./size.ts";

export interface TypeArgument {
  readonly type: Type;
  readonly span: SourceLocation;
}

export function parameterTypes(
  parameters: readonly Ast.TypeParameter[],
  report: (diagnostic: Problem) => void,
): ParameterType[] {
  withoutRepeats(parameters, report);
  return parameters.map(parameterType);
}

export function parameterType({ name, bound }: Ast.TypeParameter): ParameterType {
  return {
    kind: "parameter",
    id: nodeId(name),
    name: name.text,
    ...impliedModifiers(bound),
    // A bound promises only what it says: a unique argument need not be consumable.
    consumable: bound.some(({ value }) => value === "consumable"),
  };
}

export function bindTypeArguments(
  parameters: readonly Ast.TypeParameter[],
  args: readonly Type[],
): Map<string, Type> {
  return new Map(
    parameters.map((parameter, index) => [
      parameter.name.text,
      args[index] ?? parameterType(parameter),
    ]),
  );
}

export function instanceKey(args: readonly Type[]): string {
  return args.length > 0 ? `[${args.map(typeKey).join(", ")}]` : "";
}

export function checkBounds(
  scope: TypeScope,
  parameters: readonly Ast.TypeParameter[],
  args: readonly TypeArgument[],
): boolean {
  return parameters.every((parameter, index) => {
    const arg = args[index];
    if (!arg || arg.type.kind === "unknown" || !isSmallEnough(scope, arg.type, arg.span))
      return false;
    const broken = brokenBound(parameterType(parameter), arg.type);
    if (broken) scope.report(outsideBound(arg.span, arg.type, parameter.name, broken));
    return !broken;
  });
}

function brokenBound(bound: ParameterType, type: Type): BrokenBound | undefined {
  if (shapeOf(type) === "collection") return "collection";
  if (isAsset(type) && !bound.asset) return "asset";
  if (bound.fungible && shapeOf(type) !== "amount") return "fungible";
  if (bound.consumable && !isWhollyConsumable(type)) return "consumable";
  if (bound.unique && !isUnique(type)) return "unique";
  if (bound.immutable && isAsset(type) && !isImmutable(type)) return "immutable";
  return undefined;
}

/** Finds what the type parameters in `pattern` stand for, if a value of type `actual` is to fit it. */
export function inferTypeArguments(
  pattern: Type,
  actual: Type,
  found: (parameter: ParameterType, type: Type) => void,
): void {
  if (pattern.kind === "parameter") {
    found(pattern, pattern.asset ? actual : demote(actual));
  } else if (pattern.kind === "collection" && actual.kind === "collection") {
    inferTypeArguments(pattern.element.type, actual.element.type, found);
  } else if (pattern.kind === "map" && actual.kind === "map") {
    inferTypeArguments(pattern.key, actual.key, found);
    inferTypeArguments(pattern.value, actual.value, found);
  } else if (
    pattern.kind === "named" &&
    actual.kind === "named" &&
    pattern.declaration === actual.declaration
  ) {
    for (const [index, arg] of pattern.args.entries())
      inferTypeArguments(arg, actual.args[index] ?? arg, found);
  } else {
    for (const field of recordOf(pattern)?.fields ?? []) {
      const match = recordOf(actual)?.fields.find(({ name }) => name === field.name);
      if (match) inferTypeArguments(field.type, match.type, found);
    }
  }
}
