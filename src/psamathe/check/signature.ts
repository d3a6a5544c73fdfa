import { MAX_INVARIANT_PARAMETERS } from "../core/program.ts";
import { isAsset, shapeOf, someType } from "../core/type-facts.ts";
import { UNKNOWN } from "../core/types.ts";
import type { Qualified, Type } from "../core/types.ts";
import type * as Ast from "../syntax/ast.ts";
import { isFutureKeyword, isReserved } from "../target/index.ts";
import { MAX_PARAMETERS } from "../target/limits.ts";
import type { Head, Parameter } from "./checked-declarations.ts";
import { typeScope } from "./checker.ts";
import type { Checker, TypeScope } from "./checker.ts";
import { isPublic, isReceive, withoutRepeats } from "./namespace.ts";
import type { Namespace } from "./namespace.ts";
import { assetEscapes, mapEscapes } from "./problems/declarations.ts";
import { invariantParameterNoAddress, tooManyInvariantParameters } from "./problems/invariants.ts";
import { tooManyParameters } from "./problems/limits.ts";
import { futureKeyword, reservedName } from "./problems/names.ts";
import { misplacedMark, receiveWithParameters, type MisplacedMark } from "./problems/payments.ts";
import { thisOutsideTransformer } from "./problems/permissions.ts";
import { BORDERS } from "./problems/phrases.ts";
import { bindTypeArguments, instanceKey, parameterTypes } from "./types/generics.ts";
import { resolveType } from "./types/resolve-type.ts";

/** Without `args`, the head of a generic routine holds its type parameters. */
export function headOf(
  checker: Checker,
  namespace: Namespace,
  declaration: Ast.RoutineDeclaration,
  args: readonly Type[] = [],
): Head {
  const build = (): Head => {
    const types =
      args.length > 0 ? args : parameterTypes(declaration.typeParameters, checker.report);
    return buildHead(
      typeScope(checker, namespace, bindTypeArguments(declaration.typeParameters, types)),
      declaration,
    );
  };
  return (
    checker.heads.get(declaration, instanceKey(args), () =>
      args.length > 0 ? build() : checker.atTopLevel(build),
    ) ?? build()
  );
}

function buildHead(scope: TypeScope, declaration: Ast.RoutineDeclaration): Head {
  const { name, role, result, doc, span } = declaration;

  const resolve = (node: Ast.TypeNode, border: string): Qualified =>
    isPublic(declaration)
      ? resolveOutwardType(scope, node, border, role === "view")
      : resolveType(scope, node);
  if (isPublic(declaration) && role !== "constructor" && !isReceive(declaration))
    checkAbiName(scope, name, BORDERS.routine(role));
  checkParameterList(scope, declaration.parameters, role === "transformer");
  checkMark(scope, declaration);
  const [first] = declaration.parameters;
  if (first && isReceive(declaration)) scope.report(receiveWithParameters(first.span));
  const parameters = declaration.parameters.map((parameter): Parameter => {
    const { quantity, type } = resolve(parameter.type, BORDERS.parameter(role));
    const byReference =
      role === "transformer" && (parameter.name.text === "this" || shapeOf(type) === "collection");
    return { quantity, type, name: parameter.name.text, span: parameter.name.span, byReference };
  });
  if (declaration.isInvariant) checkInvariantParameters(scope, declaration, parameters);
  return {
    name: name.text,
    span,
    doc,
    role,
    parameters,
    result: result && resolve(result.type, BORDERS.result(role)),
    ...(declaration.mark?.value === "payable" && { isMarkedPayable: true }),
  };
}

function checkInvariantParameters(
  scope: TypeScope,
  { parameters: written }: Ast.RoutineDeclaration,
  parameters: readonly Parameter[],
): void {
  const extra = written[MAX_INVARIANT_PARAMETERS];
  if (extra) return scope.report(tooManyInvariantParameters(extra.span));
  for (const [index, { quantity, type }] of parameters.entries()) {
    const isAddress = type.kind === "address" && quantity === "one";
    const node = written[index]?.type;
    if (node && !isAddress && type.kind !== "unknown")
      scope.report(invariantParameterNoAddress(node.span));
  }
}

function checkMark(scope: TypeScope, { mark, role, isPrivate }: Ast.RoutineDeclaration): void {
  if (!mark) return;
  const report = (problem: MisplacedMark): void => scope.report(misplacedMark(mark, problem));
  if (mark.value === "payable") {
    if (role === "view") report("payableView");
    else if (scope.namespace.contract?.kind !== "interface") report("payableInContract");
  } else if (role !== "view") report("reentrantTransaction");
  else if (isPrivate) report("reentrantPrivate");
}

export function checkParameterList(
  scope: TypeScope,
  parameters: readonly Ast.Parameter[],
  allowsThis: boolean,
): void {
  withoutRepeats(parameters, scope.report);
  const self = parameters.find(({ name }) => name.text === "this");
  if (self && !allowsThis) scope.report(thisOutsideTransformer(self.name.span));
  const extra = parameters[MAX_PARAMETERS];
  if (extra) scope.report(tooManyParameters(extra.span, MAX_PARAMETERS));
}

/** The type of something that crosses the contract's border. */
export function resolveOutwardType(
  scope: TypeScope,
  node: Ast.TypeNode,
  where: string,
  isOnlyRead: boolean,
): Qualified {
  const resolved = resolveType(scope, node);
  const hasMap = someType(resolved.type, ({ kind }) => kind === "map");
  if (isAsset(resolved.type))
    scope.report(assetEscapes(node.span, resolved.type, where, isOnlyRead && !hasMap));
  else if (hasMap) scope.report(mapEscapes(node.span, where));
  else return resolved;
  return { quantity: "any", type: UNKNOWN };
}

export function checkAbiName(scope: TypeScope, name: Ast.Name, what: string): void {
  if (isReserved(name.text)) scope.report(reservedName(name, what));
  else if (isFutureKeyword(name.text)) scope.report(futureKeyword(name));
}
