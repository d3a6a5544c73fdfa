import type { SourceLocation } from "../../../text/span.ts";
import {
  collectionOf,
  elementOf,
  isAssetSlot,
  normalQuantity,
  recordOf,
  shapeOf,
  withDefaultQuantity,
} from "../../core/type-facts.ts";
import { sameType } from "../../core/type-name.ts";
import type { CollectionType, Field, Qualified, Type } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import type { Context } from "../context.ts";
import { convertByFlow } from "../flows/implicit.ts";
import { withoutRepeats } from "../namespace.ts";
import { observeFields } from "../observer.ts";
import { SUBJECTS } from "../problems/phrases.ts";
import { withoutHistory } from "../state/holding.ts";
import { commonType } from "../types/conversion.ts";
import { collectionType, resolveType } from "../types/resolve-type.ts";
import { isSmallEnough } from "../types/size.ts";
import { demandForPart, failed } from "./checked.ts";
import type { Checked, Demand } from "./checked.ts";
import { checkFit, coerce, validated } from "./coerce.ts";
import { expectFitting } from "./expect.ts";
import { infer, dryRunType } from "./infer.ts";
import { emptyValue, takesTypeFromContext } from "./literals.ts";

export interface CollectionLiteral {
  readonly kind: CollectionType["form"];
  readonly element?: Ast.TypeNode;
  readonly items: Ast.Expressions;
  readonly span: SourceLocation;
}

export function inferCollection(cx: Context, node: CollectionLiteral, demand: Demand): Checked {
  const { items, span } = node;
  const wanted = demand.hint && shapeOf(demand.hint) === "collection" ? demand.hint : undefined;
  if (items.length === 0 && !node.element) return emptyValue(cx, demand.hint, span);

  const hinted = wanted && elementOf(wanted);
  const required = node.element
    ? resolveType(cx, node.element)
    : demand.isExact && wanted?.kind === "collection"
      ? hinted
      : undefined;
  const [element, values] = required
    ? [required, items.map((item) => expectFitting(cx, item, required, SUBJECTS.element))]
    : inferItems(cx, items, { ...demand, isExact: demand.isExact && !!hinted }, hinted?.type);

  const own = collectionType(cx, node.kind, element, span);
  if (own.kind !== "collection" || !isSmallEnough(cx, own, span)) return failed(span);
  const quantity = items.length === 0 ? "empty" : items.length === 1 ? "one" : "nonempty";
  const as = (form: CollectionType["form"]): Checked => {
    const type = { ...own, form };
    return {
      core: { kind: "collection", items: values.map(({ core }) => core), type, span },
      type,
      holding: { quantity },
    };
  };
  const type = demand.isExact && wanted ? wanted : own;
  const needsNoCheck = type.kind === "collection" && (type.form === "list" || items.length <= 1);
  return needsNoCheck ? as(type.form) : convertByFlow(cx, as("list"), type);
}

function inferItems(
  cx: Context,
  items: Ast.Expressions,
  demand: Demand,
  hinted: Type | undefined,
): [Qualified, Checked[]] {
  const typed = items.some(takesTypeFromContext)
    ? items.find((item) => !takesTypeFromContext(item))
    : undefined;
  const hint = hinted ?? (typed && dryRunType(cx, typed, { mode: demand.mode }));
  const values = items.map((item) => infer(cx, item, demandForPart(demand, hint)));
  const type = values.map(({ type }) => type).reduce(commonType);
  const element = withDefaultQuantity(type);
  const coerced = values.map((value) => validated(cx, coerce(cx, value, type), element));
  for (const value of coerced) checkFit(cx, value, element, SUBJECTS.element);
  // Knowing that no element is empty lets the literal flow into a collection that asks for that.
  const isFull =
    shapeOf(type) !== "slot" &&
    coerced.every(({ holding }) => holding.quantity === "nonempty" || holding.quantity === "one");
  return [
    isFull && demand.mode === "move" && hinted && sameType(hinted, type)
      ? { type, quantity: normalQuantity("nonempty", type) }
      : element,
    coerced,
  ];
}

export function inferRecord(
  cx: Context,
  node: Ast.ExpressionOf<"record">,
  demand: Demand,
): Checked {
  const hinted = demand.hint && recordOf(demand.hint);
  const parts = withoutRepeats(node.fields, cx.report).map(
    ({ name, type, value: entry }): [Field, Checked] => {
      const declared = type && resolveType(cx, type);
      if (declared)
        return [
          { name: name.text, ...declared },
          expectFitting(cx, entry, declared, SUBJECTS.recordField, type.span),
        ];
      const value = infer(
        cx,
        entry,
        demandForPart(demand, hinted?.fields.find((field) => field.name === name.text)?.type),
      );
      const isOpen = isAssetSlot(value.type) && value.holding.quantity !== "one";
      return [
        { name: name.text, ...withDefaultQuantity(value.type), ...(isOpen && { quantity: "any" }) },
        value,
      ];
    },
  );
  const type: Type = { kind: "record", fields: parts.map(([field]) => field) };
  observeFields(cx.checker.observer, "uses", node.fields, type);
  if (parts.some(([field]) => field.type.kind === "unknown") || !isSmallEnough(cx, type, node.span))
    return failed(node.span);
  return recordValue(type, parts, node.span);
}

export function recordValue(
  type: Type,
  parts: readonly (readonly [Field, Checked])[],
  span: SourceLocation,
): Checked {
  const fields = new Map(parts.map(([{ name }, { holding }]) => [name, withoutHistory(holding)]));
  return {
    core: { kind: "record", fields: parts.map(([, { core }]) => core), type, span },
    type,
    holding: { quantity: "one", fields },
  };
}

export function asOption({ core, type, holding }: Checked): Checked {
  return {
    core: {
      kind: "collection",
      items: [core],
      type: collectionOf("option", type),
      span: core.span,
    },
    type,
    holding,
  };
}
