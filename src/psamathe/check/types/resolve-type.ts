import type { Span } from "../../../text/span.ts";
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
import type { Namespace } from "../namespace.ts";
import { observeFields } from "../observer.ts";
import * as problems from "../problems/declarations.ts";
import { overLimit, unknownName } from "../problems/names.ts";
import { builtinType, builtinTypeNames } from "./builtin-types.ts";
import { declaredType } from "./declared-type.ts";

const MAX_TYPE_PARTS = 1000;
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
  span: Span,
): Type {
  if (element.type.kind === "unknown") return UNKNOWN;
  if (form === "set" && !checkKey(scope, element.type, "element of a set", span)) return UNKNOWN;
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
  if (!checkKey(scope, key, "key of a map", node.key.span) || value.kind === "unknown")
    return UNKNOWN;
  if (node.form === "linking" && (value.kind !== "collection" || value.form === "option")) {
    scope.report(problems.linkingNeedsCollection(node.value.span, value));
    return UNKNOWN;
  }
  return { kind: "map", form: node.form, key, value };
}

function checkKey(
  scope: TypeScope,
  type: Type,
  role: Parameters<typeof problems.notAKey>[2],
  span: Span,
): boolean {
  if (!holdsCollection(type) && (!isAsset(type) || isImmutable(type))) return true;
  scope.report(problems.notAKey(span, type, role, holdsCollection(type)));
  return false;
}

export type TypeLookup =
  { readonly type: Type } | { readonly declaration: Ast.TypeDeclaration; readonly home: Namespace };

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
  const { contracts } = scope.checker.file;
  const declaredIn = (home: Namespace | undefined): TypeLookup | undefined => {
    const declaration = home?.types.get(name.text);
    return home && declaration && { declaration, home };
  };
  if (owner) return declaredIn(contracts.get(owner.text));
  const direct = scope.typeArguments.get(name.text) ?? builtinType(name.text);
  if (direct) return { type: direct };
  const near = declaredIn(scope.home) ?? declaredIn(scope.home.parent);
  if (near) return near;
  const contract = contracts.get(name.text)?.contract;
  if (contract) return { type: { kind: contract.kind, name: name.text } };
  const far = [...contracts.values()].flatMap((home) => declaredIn(home) ?? []);
  return far.length === 1 ? far[0] : undefined;
}

function resolveName(scope: TypeScope, node: Ast.NamedType): Qualified {
  const found = lookUpType(scope, node);
  if (!found) {
    if (!scope.home.mayDeclare(node.name.text)) reportUnknownType(scope, node);
    return FAILED;
  }
  const wanted = "type" in found ? 0 : found.declaration.parameters.length;
  if (node.args.length !== wanted) {
    scope.report(problems.typeArgumentCount(node.span, node.name.text, wanted, node.args.length));
    return FAILED;
  }
  if ("type" in found) return withDefaultQuantity(found.type);
  const args = node.args.map((arg) => ({ type: resolveType(scope, arg).type, span: arg.span }));
  return declaredType(scope, found.home, found.declaration, args, node.span) ?? FAILED;
}

function reportUnknownType(scope: TypeScope, { owner, name }: Ast.NamedType): void {
  const { contracts } = scope.checker.file;
  if (owner) {
    const home = contracts.get(owner.text);
    if (home?.mayDeclare(name.text) || scope.home.mayDeclare(owner.text)) return;
    return scope.report(
      home
        ? unknownName(name, "type", home.types.keys(), { where: `in \`${owner.text}\`` })
        : unknownName(owner, "contract", contracts.keys()),
    );
  }
  const owners = [...contracts].flatMap(([contract, { types }]) =>
    types.has(name.text) ? [`\`${contract}.${name.text}\``] : [],
  );
  if (owners.length > 0) {
    const hint = `Several contracts declare one. Say which: ${owners.join(" or ")}.`;
    return scope.report(unknownName(name, "type", [], { where: "here", hint }));
  }
  const candidates = [
    ...scope.typeArguments.keys(),
    ...scope.home.chain.flatMap((namespace) => [
      ...namespace.types.keys(),
      ...namespace.contracts.keys(),
    ]),
    ...builtinTypeNames(),
  ];
  const hint = /^int(eger|\d*)$/i.test(name.text)
    ? "There are no negative numbers. Use `nat`."
    : undefined;
  scope.report(unknownName(name, "type", candidates, { hint }));
}

const partCounts = new WeakMap<Type, number>();

function countParts(type: Type): number {
  const parts = type.kind === "named" ? [type.base, ...type.args] : partsOf(type);
  const count = partCounts.get(type) ?? parts.reduce((sum, part) => sum + countParts(part), 1);
  partCounts.set(type, count);
  return count;
}

/** Names let a type double in size with every line, and all later work grows with that size. */
export function isSmallEnough(scope: TypeScope, type: Type, span: Span): boolean {
  if (countParts(type) <= MAX_TYPE_PARTS) return true;
  scope.report(
    overLimit(span, `Written out in full, this type has more than ${MAX_TYPE_PARTS} parts.`),
  );
  return false;
}
