import type { SourceLocation } from "../../../text/span.ts";
import {
  holdsCollection,
  isAsset,
  isImmutable,
  normalQuantity,
  partsOf,
  shapeOf,
  withDefaultQuantity,
} from "../../core/type-facts.ts";
import { UNKNOWN } from "../../core/types.ts";
import type { CollectionType, Qualified, Type } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import type { TypeScope } from "../checker.ts";
import { withoutRepeats } from "../namespace.ts";
import type { Namespace, TypeLookup } from "../namespace.ts";
import { observeFields } from "../observer.ts";
import { adviceOnMember, adviceOnType } from "../problems/advice.ts";
import * as problems from "../problems/declarations.ts";
import { unknownName } from "../problems/names.ts";
import { slipOfType } from "../slips.ts";
import { builtinType, builtinTypeNames } from "./builtin-types.ts";
import { declaredType } from "./declared-type.ts";
import { isSmallEnough } from "./size.ts";

const FAILED: Qualified = { quantity: "any", type: UNKNOWN };

export function resolveType(scope: TypeScope, node: Ast.TypeNode): Qualified {
  const { quantity, type } = resolveBase(scope, node);
  // A type with a broken part is broken as a whole, so that nothing more is said about it.
  if (partsOf(type).some((part) => part.kind === "unknown")) return FAILED;
  if (!isSmallEnough(scope, type, node.span)) return FAILED;
  if (!node.quantity) return { quantity, type };
  if (node.quantity.value !== "every")
    return { quantity: normalQuantity(node.quantity.value, type), type };
  scope.report(problems.everyDeclared(node.quantity.span));
  return { quantity: "any", type };
}

function resolveBase(scope: TypeScope, node: Ast.TypeNode): Qualified {
  switch (node.kind) {
    case "named":
      return resolveName(scope, node);
    case "collection":
      return withDefaultQuantity(
        collectionType(scope, node.form, resolveType(scope, node.element), node.element.span),
      );
    case "map":
      return withDefaultQuantity(mapType(scope, node));
    case "record": {
      const fields = withoutRepeats(node.fields, scope.report).map(({ name, type }) => ({
        name: name.text,
        ...resolveType(scope, type),
      }));
      const record: Type = { kind: "record", fields };
      observeFields(scope.checker.observer, "declares", node.fields, record);
      return withDefaultQuantity(record);
    }
    case "lambda":
      scope.report(problems.lambdaTypeDeclared(node.span));
      return FAILED;
    case "invalid":
      return FAILED;
  }
}

export function collectionType(
  scope: TypeScope,
  form: CollectionType["form"],
  element: Qualified,
  span: SourceLocation,
): Type {
  if (element.type.kind === "unknown") return UNKNOWN;
  if (form === "set" && !checkKey(scope, element.type, "set", span)) return UNKNOWN;
  // An element is there, or it is no element.
  return {
    kind: "collection",
    form,
    element: shapeOf(element.type) === "slot" ? withDefaultQuantity(element.type) : element,
  };
}

function mapType(scope: TypeScope, node: Ast.MapType): Type {
  const key = resolveType(scope, node.key).type;
  const value = resolveType(scope, node.value).type;
  if (!checkKey(scope, key, "map", node.key.span) || value.kind === "unknown") return UNKNOWN;
  if (node.form === "linking" && (value.kind !== "collection" || value.form === "option")) {
    scope.report(problems.linkingNeedsCollection(node.value.span, value));
    return UNKNOWN;
  }
  return { kind: "map", form: node.form, key, value };
}

function checkKey(
  scope: TypeScope,
  type: Type,
  container: "set" | "map",
  span: SourceLocation,
): boolean {
  if (!holdsCollection(type) && (!isAsset(type) || isImmutable(type))) return true;
  scope.report(problems.notAKey(span, type, container, holdsCollection(type)));
  return false;
}

type TypeName = Pick<Ast.NamedType, "owner" | "name">;

export function lookUpType(scope: TypeScope, written: TypeName): TypeLookup | undefined {
  const found = findType(scope, written);
  const { observer } = scope.checker;
  if (found && observer) {
    const { owner, name } = written;
    observer.considers?.(name, found);
    if (owner) observer.considers?.(owner, { type: { kind: "contract", name: owner.text } });
  }
  return found;
}

/** A type of another contract may be named alone where that is not ambiguous. */
function findType(scope: TypeScope, { owner, name }: TypeName): TypeLookup | undefined {
  const { contracts } = scope.namespace.file;
  const declaredIn = (namespace: Namespace | undefined): TypeLookup | undefined => {
    const declaration = namespace?.types.get(name.text);
    return namespace && declaration && { declaration, namespace };
  };
  if (owner) return declaredIn(contracts.get(owner.text));
  const direct = scope.typeArguments.get(name.text) ?? builtinType(name.text);
  if (direct) return { type: direct };
  const near = declaredIn(scope.namespace.chain.find(({ types }) => types.has(name.text)));
  if (near) return near;
  const contract = contracts.get(name.text)?.contract;
  if (contract) return { type: { kind: contract.kind, name: name.text } };
  const far = [...contracts.values()].flatMap((namespace) => declaredIn(namespace) ?? []);
  return far.length === 1 ? far[0] : undefined;
}

function resolveName(scope: TypeScope, node: Ast.NamedType): Qualified {
  const found = lookUpType(scope, node);
  if (!found) {
    if (!scope.namespace.mayDeclare(node.name.text)) reportUnknownType(scope, node);
    return FAILED;
  }
  const wanted = "type" in found ? 0 : found.declaration.parameters.length;
  if (node.args.length !== wanted) {
    scope.report(problems.typeArgumentCount(node.span, node.name.text, wanted, node.args.length));
    return FAILED;
  }
  if ("type" in found) return withDefaultQuantity(found.type);
  const args = node.args.map((arg) => ({ type: resolveType(scope, arg).type, span: arg.span }));
  return declaredType(scope, found.namespace, found.declaration, args, node.span) ?? FAILED;
}

function reportUnknownType(scope: TypeScope, { owner, name }: Ast.NamedType): void {
  const { contracts } = scope.namespace.file;
  if (owner) {
    const namespace = contracts.get(owner.text);
    if (namespace?.mayDeclare(name.text) || scope.namespace.mayDeclare(owner.text)) return;
    return scope.report(
      namespace
        ? unknownName(name, "type", namespace.types.keys(), adviceOnMember(owner.text))
        : unknownName(owner, "contract", contracts.keys()),
    );
  }
  const owners = [...contracts].flatMap(([contract, { types }]) =>
    types.has(name.text) ? [contract] : [],
  );
  const candidates = [
    ...scope.typeArguments.keys(),
    ...scope.namespace.chain.flatMap((namespace) => [
      ...namespace.types.keys(),
      ...namespace.contracts.keys(),
    ]),
    ...builtinTypeNames(),
  ];
  const slip = owners.length === 0 ? slipOfType(scope.checker, name) : undefined;
  scope.report(unknownName(name, "type", candidates, slip ?? adviceOnType(name, owners)));
}
