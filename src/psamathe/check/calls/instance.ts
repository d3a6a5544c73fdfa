import { isAsset, someType } from "../../core/type-facts.ts";
import type { ParameterType, Type } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import type { CheckedRoutine } from "../checked-declarations.ts";
import type { Context } from "../context.ts";
import type { Demand } from "../expressions/checked.ts";
import { requireType } from "../expressions/infer.ts";
import { takesTypeFromContext } from "../expressions/literals.ts";
import { instantiateRoutine } from "../members.ts";
import type { Namespace } from "../namespace.ts";
import { placeType } from "../places/place-type.ts";
import { typeArgumentCount } from "../problems/declarations.ts";
import { cannotInfer } from "../problems/mismatches.ts";
import { commonType } from "../types/conversion.ts";
import { checkBounds, inferTypeArguments, parameterType } from "../types/generics.ts";
import type { TypeArgument } from "../types/generics.ts";
import { resolveType } from "../types/resolve-type.ts";
import type { CallSite } from "./arguments.ts";

export function isGeneric(type: Type, parameters: readonly Ast.TypeParameter[]): boolean {
  const ids = new Set(parameters.map((parameter) => parameterType(parameter).id));
  const mentions = (part: Type): boolean =>
    part.kind === "parameter"
      ? ids.has(part.id)
      : part.kind === "named" && part.args.some((arg) => someType(arg, mentions));
  return ids.size > 0 && someType(type, mentions);
}

/** The code that this call runs. */
export function instanceFor(
  cx: Context,
  node: Ast.ExpressionOf<"call">,
  namespace: Namespace,
  declaration: Ast.RoutineDeclaration,
  generic: CheckedRoutine,
  demand: Demand,
): CheckedRoutine | undefined {
  const { name, typeParameters } = declaration;
  if (node.typeArgs.length > 0 && node.typeArgs.length !== typeParameters.length) {
    cx.report(typeArgumentCount(node.span, name.text, typeParameters.length, node.typeArgs.length));
    return undefined;
  }
  if (typeParameters.length === 0) return generic;
  const patterns = generic.head.parameters.map(({ type }) => type);
  const result =
    generic.head.result && demand.hint && ([generic.head.result.type, demand.hint] as const);
  const args =
    node.typeArgs.length > 0
      ? node.typeArgs.map((arg) => ({ type: resolveType(cx, arg).type, span: arg.span }))
      : inferFromArguments(cx, node, name, typeParameters, patterns, result);
  if (!args || !checkBounds(cx, typeParameters, args)) return undefined;
  return instantiateRoutine(
    cx.checker,
    namespace,
    declaration,
    args.map(({ type }) => type),
    node.span,
  );
}

/** `result` pairs the declared result with the type that is expected of it, as a last resort. */
export function inferFromArguments(
  cx: Context,
  site: CallSite,
  callee: Ast.Name,
  parameters: readonly Ast.TypeParameter[],
  patterns: readonly Type[],
  result?: readonly [Type, Type],
): TypeArgument[] | undefined {
  const found = new Map<string, TypeArgument>();
  // Literals such as `0x0` and `[]` speak last, and only for what nothing else has settled.
  for (const isFallback of [false, true]) {
    for (const [index, pattern] of patterns.entries()) {
      const node = site.args[index];
      if (!node || !isGeneric(pattern, parameters) || takesTypeFromContext(node) !== isFallback)
        continue;
      const isPlace = placeType(cx, node) !== undefined;
      const actual =
        placeType(cx, node) ?? requireType(cx, node, { mode: isAsset(pattern) ? "move" : "keep" });
      if (actual.kind === "unknown" && !isFallback) return undefined;
      inferTypeArguments(pattern, actual, (parameter: ParameterType, type: Type) => {
        const earlier = found.get(parameter.id);
        if (earlier && isFallback) return;
        // A fresh asset cannot be read instead, so it is judged against the bound as it is.
        const given = !isPlace && pattern === parameter && isAsset(actual) ? actual : type;
        found.set(parameter.id, {
          type: earlier ? commonType(earlier.type, given) : given,
          span: earlier?.span ?? node.span,
        });
      });
    }
  }
  if (result)
    inferTypeArguments(...result, ({ id }, type) =>
      found.set(id, found.get(id) ?? { type, span: site.span }),
    );
  const missing = parameters.find((parameter) => !found.has(parameterType(parameter).id));
  if (missing) cx.report(cannotInfer(site.span, callee.text, missing.name));
  return missing
    ? undefined
    : parameters.flatMap((parameter) => found.get(parameterType(parameter).id) ?? []);
}
