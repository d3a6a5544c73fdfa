import type * as Ast from "../../syntax/ast.ts";
import type { Context } from "../context.ts";
import type { Namespace } from "../namespace.ts";
import { isBuiltinName } from "../places/place-type.ts";
import { advised } from "../problems/advice.ts";
import { argumentCount } from "../problems/mismatches.ts";
import { adviceOnExtraArgument } from "./extra-argument.ts";

export interface Overloads {
  readonly name: Ast.Name;
  readonly namespace: Namespace;
  readonly declarations: readonly Ast.RoutineDeclaration[];
}

/** The routines that `f` or `this.f` may mean. */
export function routinesNamed(cx: Context, callee: Ast.Expression): Overloads | undefined {
  const name = calleeName(cx, callee);
  if (!name || (callee.kind === "name" && "lambda" in (cx.scopes.lookUp(name.text) ?? {})))
    return undefined;
  const namespace = cx.namespace.chain.find(({ routines }) => routines.has(name.text));
  return namespace && { name, namespace, declarations: namespace.routines.get(name.text) ?? [] };
}

export function calleeName(cx: Context, callee: Ast.Expression): Ast.Name | undefined {
  if (callee.kind === "name") return callee;
  return callee.kind === "member" && isBuiltinName(cx, callee.target, "this")
    ? callee.name
    : undefined;
}

/** Reports it, if no overload takes this many arguments. */
export function pickOverload(
  cx: Context,
  node: Ast.ExpressionOf<"call">,
  { name, namespace, declarations }: Overloads,
): Ast.RoutineDeclaration | undefined {
  const declaration = declarations.find(({ parameters }) => parameters.length === node.args.length);
  const meant = declaration ?? declarations[0];
  if (meant) cx.checker.observer?.uses?.(name, { declaration: meant, namespace });
  if (declaration) return declaration;
  const counts = declarations.map(({ parameters }) => parameters.length);
  const isOutward = !cx.namespace.chain.includes(namespace);
  cx.report(
    advised(
      argumentCount(node.span, name.text, counts, node.args.length, declarations[0]?.name.span),
      adviceOnExtraArgument(cx, node.args, counts, isOutward),
    ),
  );
  return undefined;
}
