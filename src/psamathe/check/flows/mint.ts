import type { Expression, Statement } from "../../core/program.ts";
import { collectionOf, isAsset, withDefaultQuantity } from "../../core/type-facts.ts";
import type { Type } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import { expressionAsType } from "../../syntax/expression-as-type.ts";
import { checkCreatable, createdHolding } from "../calls/creation.ts";
import type { Context } from "../context.ts";
import { exactly, failed } from "../expressions/checked.ts";
import { coerce, convert, validated } from "../expressions/coerce.ts";
import { infer, read } from "../expressions/infer.ts";
import { readPlace } from "../places/access.ts";
import { keepInTemporary } from "../places/temporary.ts";
import { assetFromSelector, infiniteSource } from "../problems/assets.ts";
import { lookUpType, resolveType } from "../types/resolve-type.ts";
import { flowingFrom } from "./flowing.ts";
import type { PendingSource, Taken } from "./source.ts";

/** The type of a bare `new T`, which holds every value. */
export function mintedType(cx: Context, node: Ast.Expression): Ast.NamedType | undefined {
  if (node.kind === "new") return node.args ? undefined : node.type;
  if (
    node.kind !== "index" ||
    node.target.kind !== "new" ||
    node.target.args ||
    node.selector.kind !== "value"
  )
    return undefined;
  // The brackets hold a type argument if the type takes one, and otherwise a selector.
  const { type } = node.target;
  const found = lookUpType(cx, type);
  const arg = expressionAsType(node.selector.value);
  const takesArgument =
    found &&
    "declaration" in found &&
    found.declaration.parameters.length > 0 &&
    type.args.length === 0;
  return takesArgument && arg ? { ...type, args: [arg], span: node.span } : undefined;
}

export function prepareMint(
  cx: Context,
  setup: Statement[],
  node: Ast.Expression,
  typeNode: Ast.NamedType,
  selector: Ast.Selector | undefined,
): PendingSource {
  const { span } = node;
  const { type } = resolveType(cx, typeNode);
  let content = failed(span);
  let each = false;

  const evaluateSelector = (): void => {
    if (checkCreatable(cx, type, span) && isAsset(type.base)) {
      cx.report(assetFromSelector(span, type));
    }
    if (selector?.kind !== "value") {
      if (type.kind !== "unknown") cx.report(infiniteSource(span, type));
    } else if (type.kind !== "named") {
      cx.reporter.suppressFollowUps();
      infer(cx, selector.value, exactly(failed(span).type));
    } else {
      const several = collectionOf("list", type.base);
      const hint: Type =
        selector.value.kind === "list" || selector.value.kind === "set" ? several : type.base;
      const value = cx.inZone("selector", () => read(cx, selector.value, hint));
      each = value.type.kind === "collection";
      const target = withDefaultQuantity(each ? several : type.base);
      const converted = validated(cx, coerce(cx, value, target.type), target);
      content =
        converted.core.kind === "literal"
          ? converted
          : readPlace(
              cx,
              keepInTemporary(cx, setup, type.fungible ? "amount" : "value", converted),
            );
    }
  };
  const take = (): Taken => {
    const from = [cx.checker.textOf(span)];
    const everything = { kind: "everything" } as const;
    if (type.kind !== "named" || content.type.kind === "unknown") {
      cx.reporter.suppressFollowUps();
      const { core, holding } = failed(span);
      return {
        source: { kind: "value", value: core },
        selector: everything,
        flowing: flowingFrom(core.type, holding, span),
        from,
      };
    }
    const made = each ? collectionOf("list", type) : type;
    const holding = each ? { quantity: "any" as const } : createdHolding(type, content.holding);
    const value: Expression = convert(cx, content.core, type.asset ? content.type : made);
    const source = type.asset
      ? ({ kind: "new", type, content: value, each } as const)
      : ({ kind: "value", value } as const);
    return { source, selector: everything, flowing: flowingFrom(made, holding, span), from };
  };
  return { evaluateKeys: () => undefined, evaluateSelector, take, mayChange: () => false };
}
