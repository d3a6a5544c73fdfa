import type { Selector } from "../../core/flow.ts";
import type { Statement } from "../../core/program.ts";
import {
  collectionOf,
  demote,
  elementOf,
  holdsCollection,
  selectorType,
  shapeOf,
} from "../../core/type-facts.ts";
import { BOOL, UNKNOWN } from "../../core/types.ts";
import type { Type } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import type { Context } from "../context.ts";
import { coerce } from "../expressions/coerce.ts";
import { expectType } from "../expressions/expect.ts";
import { read } from "../expressions/infer.ts";
import { pin } from "../places/temporary.ts";
import { amountOfAddress, notComparable, wrongType } from "../problems/mismatches.ts";
import { filterOnAmount, selectorOnParameter } from "../problems/misuses.ts";
import type { Holding } from "../state/holding.ts";
import { isConvertible } from "../types/conversion.ts";
import { resolveType } from "../types/resolve-type.ts";
import { flowingFrom } from "./flowing.ts";
import { withPlaceholder } from "./placeholder.ts";

/** A filter's condition runs when the elements are taken, and is checked then. */
export type PendingSelector =
  Exclude<Selector, { kind: "filter" }> | (Ast.Selector & { readonly kind: "filter" });

/** Checks a selector for a source of type `source`. Its value is evaluated in `setup`. */
export function prepareSelector(
  cx: Context,
  setup: Statement[],
  node: Ast.Selector | undefined,
  source: Type,
): PendingSelector {
  if (!node || node.kind === "everything") return { kind: "everything" };
  if (source.kind === "unknown") cx.reporter.suppressFollowUps();
  if (source.kind === "parameter" && !source.fungible) {
    cx.report(selectorOnParameter(node.span, source));
  }
  if (node.kind === "filter") return node;
  const element = source.kind === "map" ? source.key : elementOf(source).type;
  return checkValues(cx, setup, node.value, element, source);
}

/** Without a `source`, the value is that of a destination `s[v]`. */
export function checkValues(
  cx: Context,
  setup: Statement[],
  node: Ast.Expression,
  element: Type,
  source?: Type,
): Selector & { kind: "value" | "values" } {
  const one = selectorType(element);
  const several = collectionOf("list", one);
  if (holdsCollection(one)) cx.report(notComparable(node.span, element));
  const looksSeveral = node.kind === "list" || node.kind === "set";
  const value = cx.inZone("selector", () => read(cx, node, looksSeveral ? several : one));
  if (source?.kind === "address" && value.type.kind === "number")
    cx.report(amountOfAddress(node.span));
  const isSeveral = source && shapeOf(source) === "collection" && value.type.kind === "collection";
  const { core } = coerce(cx, value, isSeveral ? several : one);
  return {
    kind: isSeveral ? "values" : "value",
    value: pin(
      cx,
      setup,
      isSeveral ? "wanted" : shapeOf(element) === "amount" ? "amount" : "value",
      core,
    ),
  };
}

/** `holding` is what the source holds when the selector gets to work. It may be a copy of an `original`. */
export function finishSelector(
  cx: Context,
  node: PendingSelector,
  source: Type,
  holding: Holding,
): Selector {
  if (node.kind !== "filter") return node;
  if (shapeOf(source) === "amount") {
    cx.report(filterOnAmount(node.span, source));
  }
  const declared =
    shapeOf(source) === "amount" ? { ...elementOf(source), type: UNKNOWN } : elementOf(source);
  const written = node.type && resolveType(cx, node.type).type;
  if (
    node.type &&
    written &&
    !isConvertible(declared.type, written) &&
    !isConvertible(demote(declared.type), written)
  ) {
    cx.report(wrongType(node.type.span, written, declared.type));
  }
  return cx.scopes.nested(() => {
    // Declared outside the zone, so that the condition cannot move it.
    const name = node.name ?? { text: "_", span: node.span };
    const element = cx.declare(name, declared, flowingFrom(source, holding, node.span).each);
    const test = node.name ? node.condition : withPlaceholder(cx, node.condition);
    const condition = cx.inZone("selector", () => expectType(cx, test, BOOL).core);
    return { kind: "filter", quantity: node.quantity, element, condition };
  });
}
