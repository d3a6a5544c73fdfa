import type { SourceLocation } from "../../../text/span.ts";
import { nodeId } from "../../core/identity.ts";
import { isToken, someType, withDefaultQuantity } from "../../core/type-facts.ts";
import { NAT, UNKNOWN } from "../../core/types.ts";
import type { EnumType, Qualified, Type } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import { MAX_CASES } from "../../target/limits.ts";
import { typeScope } from "../checker.ts";
import type { Checker, TypeScope } from "../checker.ts";
import { withoutRepeats } from "../namespace.ts";
import type { Namespace } from "../namespace.ts";
import { tooManyCases } from "../problems/limits.ts";
import { recursion } from "../problems/names.ts";
import {
  foreignToken,
  tokenOutsideContract,
  tokenWithModifier,
  tokenWithParameters,
} from "../problems/tokens.ts";
import { bindTypeArguments, checkBounds, instanceKey, parameterTypes } from "./generics.ts";
import type { TypeArgument } from "./generics.ts";
import { checkModifiers, impliedModifiers } from "./modifiers.ts";
import { resolveType } from "./resolve-type.ts";

/** The declaration for all its type arguments at once. Undefined if it is being worked out. */
export function checkTypeDeclaration(
  checker: Checker,
  namespace: Namespace,
  declaration: Ast.TypeDeclaration,
): Qualified | undefined {
  return checker.types.get(declaration, "", () =>
    checker.atTopLevel(() =>
      buildType(
        checker,
        namespace,
        declaration,
        parameterTypes(declaration.parameters, checker.report),
      ),
    ),
  );
}

export function declaredType(
  scope: TypeScope,
  namespace: Namespace,
  declaration: Ast.TypeDeclaration,
  args: readonly TypeArgument[],
  usedAt: SourceLocation,
): Qualified | undefined {
  const { checker } = scope;
  const generic = checkTypeDeclaration(checker, namespace, declaration);
  if (!generic)
    scope.report(recursion(declaration.name.text, usedAt, declaration.name.span, "type"));
  if (generic && isForeign(scope, namespace, declaration, generic.type, usedAt)) return undefined;
  if (!generic || args.length === 0) return generic;
  if (generic.type.kind === "unknown" || !checkBounds(scope, declaration.parameters, args))
    return undefined;
  const types = args.map(({ type }) => type);
  return checker.types.get(
    declaration,
    instanceKey(types),
    () =>
      checker.instantiate(declaration, usedAt, () =>
        buildType(checker, namespace, declaration, types),
      ) ?? withDefaultQuantity(UNKNOWN),
  );
}

/** Reports a type that is or holds a token type of another contract. Only that one knows the address. */
function isForeign(
  scope: TypeScope,
  owner: Namespace,
  { name }: Ast.TypeDeclaration,
  type: Type,
  usedAt: SourceLocation,
): boolean {
  if (!owner.hasTokens || owner === scope.namespace) return false;
  return someType(type, (part) => {
    if (isToken(part)) scope.report(foreignToken(usedAt, name.text, part));
    return isToken(part);
  });
}

function buildType(
  checker: Checker,
  namespace: Namespace,
  declaration: Ast.TypeDeclaration,
  args: readonly Type[],
): Qualified {
  if (declaration.base.kind === "cases")
    return withDefaultQuantity(buildEnum(checker, namespace, declaration, declaration.base));
  if (declaration.base.kind === "token")
    return withDefaultQuantity(buildToken(checker, namespace, declaration, declaration.base));
  const scope = typeScope(checker, namespace, bindTypeArguments(declaration.parameters, args));
  const { quantity, type: base } = resolveType(scope, declaration.base);
  if (base.kind === "unknown" || !checkModifiers(declaration, base, scope.report))
    return withDefaultQuantity(UNKNOWN);
  const name = declaration.name.text;
  if (base.kind === "collection" || base.kind === "map") {
    return { quantity, type: args.length > 0 ? base : { ...base, alias: name } };
  }
  const owner = namespace.contract?.name.text;
  return withDefaultQuantity({
    kind: "named",
    id: `${owner ?? ""}.${name}${instanceKey(args)}`,
    name,
    args,
    base,
    owner,
    declaredAt: declaration.name.span,
    declaration: nodeId(declaration),
    ...impliedModifiers(declaration.modifiers),
  });
}

function buildToken(
  checker: Checker,
  namespace: Namespace,
  declaration: Ast.TypeDeclaration,
  { standard, span }: Ast.TokenBase,
): Type {
  const {
    name,
    parameters: [parameter],
    modifiers: [modifier],
  } = declaration;
  const owner = namespace.contract?.name.text;
  if (modifier) checker.report(tokenWithModifier(modifier, standard));
  if (owner === undefined) checker.report(tokenOutsideContract(span));
  else if (parameter) checker.report(tokenWithParameters(parameter.span));
  if (owner === undefined || parameter) return UNKNOWN;
  const fungible = standard === "erc20";
  return {
    kind: "named",
    id: `${owner}.${name.text}`,
    name: name.text,
    args: [],
    base: NAT,
    owner,
    declaredAt: name.span,
    declaration: nodeId(declaration),
    standard,
    asset: true,
    fungible,
    immutable: !fungible,
    unique: !fungible,
    consumable: false,
  };
}

function buildEnum(
  checker: Checker,
  namespace: Namespace,
  { name, doc }: Ast.TypeDeclaration,
  written: Ast.EnumCases,
): EnumType {
  const extra = written.cases[MAX_CASES];
  if (extra) checker.report(tooManyCases(extra.span, MAX_CASES));
  const cases = withoutRepeats(
    written.cases.map((each) => ({ name: each })),
    checker.report,
  );
  const owner = namespace.contract?.name.text;
  const type: EnumType = {
    kind: "enum",
    id: `${owner ?? ""}.${name.text}`,
    name: name.text,
    cases: cases.map((each) => each.name.text),
    owner,
    declaredAt: name.span,
    doc,
  };
  for (const each of cases)
    checker.observer?.declares?.(each.name, { case: each.name.text, of: type });
  return type;
}
