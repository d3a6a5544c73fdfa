import type { SourceLocation } from "../../../text/span.ts";
import type { Stage } from "../../core/flow.ts";
import type { Place } from "../../core/program.ts";
import {
  elementOf,
  isAsset,
  isPlainSlot,
  normalQuantity,
  ownsKeys,
  recordOf,
  shapeOf,
  withDefaultQuantity,
} from "../../core/type-facts.ts";
import type { Qualified, Quantity, Type } from "../../core/types.ts";
import type { Context } from "../context.ts";
import { validated } from "../expressions/coerce.ts";
import { checkChange, readPlace } from "../places/access.ts";
import { isBehindIndex, pathTo } from "../places/path.ts";
import type { Path } from "../places/path.ts";
import { inspect, nameOf, toleratesDefaults, update } from "../places/track.ts";
import { wrongDestination } from "../problems/mismatches.ts";
import { SUBJECTS } from "../problems/phrases.ts";
import { slotOccupied, wrongQuantity } from "../problems/quantities.ts";
import { findMisfit } from "../state/fit.ts";
import type { Misfit } from "../state/fit.ts";
import {
  EMPTY,
  fieldHolding,
  ifNotDefault,
  isDroppable,
  joinHoldings,
  retype,
} from "../state/holding.ts";
import type { Holding } from "../state/holding.ts";
import { combine } from "../state/quantity.ts";
import { isConvertible } from "../types/conversion.ts";
import { flowingFrom } from "./flowing.ts";
import type { Flowing } from "./flowing.ts";

type Refusal = "type" | Misfit | undefined;

/** Why a place of type `place` does not take such an element, if it does not. */
export function refusal(place: Type, element: Type, each: Holding, span: SourceLocation): Refusal {
  const against = (target: Qualified, type: Type, holding: Holding): Refusal =>
    isConvertible(type, target.type) ? findMisfit(holding, type, target) : "type";
  if (place.kind !== "map" || element.kind === "unknown")
    return against(elementOf(place), element, each);
  if (ownsKeys(place) && isConvertible(element, place.key))
    return against(withDefaultQuantity(place.key), element, each);
  // A named asset would be taken apart, and so destroyed.
  const fields = element.kind === "named" && element.asset ? [] : (recordOf(element)?.fields ?? []);
  const key = fields.find(({ name }) => name === "key");
  const value = fields.find(({ name }) => name === "value");
  if (!key || !value || fields.length !== 2) return "type";
  const inner = flowingFrom(value.type, fieldHolding(each, value), span);
  // Whoever reads a map reckons with defaults in its plain keys and records.
  const inMap = (holding: Holding, type: Type): Holding =>
    isPlainSlot(type) ? ifNotDefault(holding) : holding;
  return (
    against(withDefaultQuantity(place.key), key.type, inMap(fieldHolding(each, key), place.key)) ??
    refusal(place.value, inner.element, inMap(inner.each, place.value), span)
  );
}

export interface Put {
  readonly place: Place;
  /** A last stage, where the elements fit the place unless they are defaults. */
  readonly validation?: Stage;
  /** Whether one plain slot takes the place of another, even if it holds a default. */
  readonly replaces: boolean;
}

export function put(cx: Context, path: Path, given: Flowing, flow: SourceLocation): Put {
  const { type } = path;
  checkChange(cx, path, "put");
  const takesDefaults = isPlainSlot(type) && toleratesDefaults(cx, path);
  const replaces = given.replaces === true && isPlainSlot(type);
  const refuse = ({ element, each, span }: Flowing): Refusal =>
    refusal(type, element, takesDefaults ? ifNotDefault(each) : each, span);
  const refusedAsGiven = refuse(given);
  const needsValidation =
    refusedAsGiven &&
    !takesDefaults &&
    !isAsset(given.element) &&
    !refuse({ ...given, each: ifNotDefault(given.each) });
  const [validation, flowing] = needsValidation
    ? validateElements(cx, replaces ? { ...given, count: "one" } : given, type)
    : [undefined, given];
  const refused = validation ? refuse(flowing) : refusedAsGiven;
  if (refused === "type")
    cx.report(
      wrongDestination(flowing.span, flowing.element, path.span, type, {
        isNew: path.span === path.root.span,
        isLoopCopy: flowing.isLoopCopy,
      }),
    );
  else if (refused && (flowing.count !== "empty" || flowing.replaces))
    cx.report(wrongQuantity(flowing.span, SUBJECTS.ofType(flowing.element), refused, ""));

  const { place, holding: found } = inspect(cx, path);
  const hasOnlyEmptyParts =
    type.kind === "record" &&
    isAsset(type) &&
    !found.hasError &&
    !isBehindIndex(path) &&
    isDroppable(found, type);
  const held = hasOnlyEmptyParts ? EMPTY : found;
  const holdsOne =
    type.kind === "collection" ? type.form === "option" : shapeOf(type) === "slot" && isAsset(type);
  if (holdsOne && held.quantity === "one" && flowing.count !== "empty")
    cx.report(
      slotOccupied(path.span, nameOf(cx, path), elementOf(type).type, held, path.root.span),
    );

  const arriving = arrivingQuantity(type, flowing);
  const quantity = normalQuantity(combine(held.quantity, arriving), type);
  const fields = shapeOf(type) === "slot" ? fieldsAfter(type, held, flowing, replaces) : undefined;
  const filledAt = arriving === "empty" ? held.filledAt : flow;
  const unlessDefault = quantity === "any" ? quantityUnlessDefault(type, held, flowing) : undefined;
  update(cx, path, {
    quantity,
    unlessDefault,
    fields,
    filledAt,
    hasError: held.hasError || flowing.each.hasError,
  });
  if (path.steps.length === 0 && quantity !== "one") path.root.mayBeVacant = true;
  return {
    place: hasOnlyEmptyParts ? { ...place, known: place.known.with(-1, "empty") } : place,
    validation,
    replaces,
  };
}

function validateElements(cx: Context, flowing: Flowing, place: Type): [Stage, Flowing] {
  const { span, element: type, each } = flowing;
  // The value of an entry may go into a collection, and is then no part of the place's own entry.
  const target = isConvertible(type, elementOf(place).type)
    ? elementOf(place)
    : withDefaultQuantity(type);
  const element = cx.createVariable(
    { text: "_", span },
    withDefaultQuantity(type),
    each,
    "temporary",
  );
  const result = validated(cx, readPlace(cx, pathTo(element, span)), target);
  return [
    { element, body: result.core, spreads: false },
    {
      ...flowing,
      element: result.type,
      each: result.holding,
    },
  ];
}

function quantityUnlessDefault(type: Type, held: Holding, flowing: Flowing): Quantity | undefined {
  const { each, count, countUnlessDefault } = flowing;
  if (!held.unlessDefault && !each.unlessDefault && !countUnlessDefault) return undefined;
  const arriving = arrivingQuantity(type, {
    ...flowing,
    each: ifNotDefault(each),
    count: countUnlessDefault ?? count,
  });
  const quantity = normalQuantity(combine(held.unlessDefault ?? held.quantity, arriving), type);
  return quantity === "any" ? undefined : quantity;
}

function arrivingQuantity(place: Type, { element, each, count, isSingle }: Flowing): Quantity {
  // Entries merge, and one whose value is empty is no element.
  if (place.kind === "map") return count === "empty" ? "empty" : "any";
  if (shapeOf(place) !== "amount") return count;
  return isSingle && count === "one" && shapeOf(element) === "amount" ? each.quantity : "any";
}

function fieldsAfter(
  type: Type,
  held: Holding,
  flowing: Flowing,
  replaces: boolean,
): Holding["fields"] {
  const arrived = retype(flowing.each, flowing.element, type);
  const isCertain = flowing.count === "one" || flowing.count === "nonempty" || replaces;
  return isCertain ? arrived.fields : joinHoldings(held, arrived, type).fields;
}
